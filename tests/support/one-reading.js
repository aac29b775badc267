// Runs before every test file, so that each line that any test parses proves the grammars unambiguous.
import nearley from "nearley";

const { finish } = nearley.Parser.prototype;

nearley.Parser.prototype.finish = function () {
  const readings = finish.call(this);
  if (readings.length > 1) throw new Error(`The grammar reads a line in ${readings.length} ways.`);
  return readings;
};
