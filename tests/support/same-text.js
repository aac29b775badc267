// Runs before every test file, so that each script that any test compiles proves serc's printer equal to Babel's.
import { print } from "../../compiler/emit/print.js";

const babel = jest.requireActual("@babel/generator");
const { generate } = babel;

babel.generate = (program, options) => {
  const printed = generate(program, options);
  const { code } = print(program.body[0]);
  if (code !== printed.code) throw new Error(`Babel prints:\n${printed.code}\n\nBut serc prints:\n${code}`);
  return printed;
};
