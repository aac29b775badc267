// What the real SER plugin loads, and then runs otherwise than serc.
import type { Entry } from "./diagnostic.js";
import { defineFinding, type Finding, type FindingEntry } from "./finding.js";

function difference(code: string, example: Entry["example"], facts: Omit<Finding, "plugin" | "refuses">): FindingEntry {
  return defineFinding(code, example, { plugin: "SER", refuses: false, ...facts });
}

export const lostJump = difference(
  "server-lost-jump",
  "repeat 3 with $i\n  if $i is 1\n    Print $i\n  else\n    break\n  end\nend",
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "break, continue and return do nothing under elif, else or on_error",
    instead: "Put it under an 'if' of its own.",
  },
);

export const linesAfterJump = difference(
  "server-lines-after-jump",
  "repeat 3 with $i\n  if $i > 1\n    if $i is 2\n      break\n    end\n    Print $i\n  end\nend",
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "the rest of an enclosing if or attempt still runs after break, continue or return",
    instead: "Put those lines under an 'else'.",
  },
);

export const returnInLoop = difference(
  "server-return-in-loop",
  "func $First\n  repeat 3 with $i\n    return $i\n  end\nend\n$a = run $First",
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "return does not end a loop, so the loop goes on and its last return wins",
    instead: "Keep the result in a variable, and return that after the loop.",
  },
);

export const brokenLoop = difference(
  "server-broken-loop",
  'repeat 2\n  repeat 3\n    Print "x"\n    break\n  end\nend',
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "a loop that was left with break runs none of its lines when it is reached again",
    instead: "Use 'while' with a condition that ends it.",
  },
);

export const continueInFunction = difference("server-continue-in-function", "func Skip\n  continue\nend\nrun Skip", {
  released: "yes",
  next: "no",
  evidence: "observed",
  does: "continue in a function, outside any loop, crashes the plugin",
  instead: "Write 'break' to leave the function.",
});

export const strayJump = difference("server-stray-jump", 'if true\n  break\n  Print "inside"\nend', {
  released: "no",
  next: "yes",
  evidence: "read",
  does: "break or return with no loop or function to end still leaves the blocks around it",
  instead: "Remove it, or write 'stop' to end the script.",
});

export const caughtStop = difference("server-caught-stop", 'attempt\n  Print "try"\n  stop\nend\nPrint "after"', {
  released: "yes",
  next: "no",
  evidence: "observed",
  does: "attempt catches stop as an error, and the script goes on",
  instead: "Set a variable, and stop after the attempt's 'end'.",
});

export const firstError = difference(
  "server-first-error",
  "repeat 2 with $i\n  attempt\n    Heal @all (0 - $i)\n  on_error with $why\n    Print $why\n  end\nend",
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "on_error keeps giving the first error that it saw in a run",
    instead: "Do not rely on the message after the first failure.",
  },
);

export const recursion = difference(
  "server-recursion",
  "func Down with $n\n  if $n > 1\n    run Down ($n - 1)\n  end\n  Print $n\nend\nrun Down 3",
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "a function that calls itself loses its parameters, and the inner return also ends the outer call",
    instead: "Use a loop.",
  },
);

export const staleResult = difference(
  "server-stale-result",
  "func $Maybe with $n\n  if $n > 0\n    return $n\n  end\nend\n$a = run $Maybe 1\n$b = run $Maybe 0",
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "a function that ends without return gives the result of its previous call",
    instead: "End the function with a 'return'.",
  },
);

export const parameterDeletes = difference(
  "server-parameter-deletes",
  'func Reward with @p\n  Heal @p\nend\nover @all with @p\n  run Reward @p\n  Hint @p 3s "Healed"\nend',
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "a parameter deletes the caller's variable of its name when the function ends",
    instead: "Give the parameter another name.",
  },
);

export const blockDeletes = difference(
  "server-block-deletes",
  "@p = @all\nover @all with @p\n  Heal @p\nend\nKill @p",
  {
    released: "yes",
    next: "yes",
    evidence: "observed",
    does: "a loop's variable, or one made with ephm, deletes the outer variable of its name when its block ends",
    instead: "Give the inner variable another name.",
  },
);

export const storedText = difference(
  "server-stored-text",
  '&lines = Coll.Create\nrepeat 2 with $i\n  Coll.Insert &lines "line {$i}"\nend',
  {
    released: "yes",
    next: "likely",
    evidence: "observed",
    does: "text with braces that is stored or returned is filled in each time that it is read, when its variables have changed or are gone",
    instead: "Assign the text to a variable, and use that.",
  },
);

export const textKey = difference(
  "server-text-key",
  '*d = Dict.Create\nrepeat 2 with $i\n  Dict.Add *d "k{$i}" $i\nend',
  {
    released: "yes",
    next: "likely",
    evidence: "observed",
    does: "a dictionary key with braces changes with its variables, so the entry is not found again",
    instead: "Assign the text to a variable, and use that as the key.",
  },
);

export const refilledText = difference("server-refilled-text", 'Print {Text.Trim " ~{5} "}', {
  released: "yes",
  next: "no",
  evidence: "read",
  does: "braces in the result of a text method are run as code",
  instead: "Keep braces out of the text.",
});

export const mixedCollection = difference(
  "server-mixed-collection",
  '&c = Coll.Create\nColl.Insert &c 5\nColl.Insert &c "a"',
  {
    released: "yes",
    next: "yes",
    evidence: "observed",
    does: "a collection holds one kind of value; plain text, text with braces and each enum count as different kinds",
    instead: 'Make them one kind. To turn a value into plain text, assign it first: $text = "{…}"',
  },
);

export const globalCollection = difference(
  "server-global-collection",
  'global &winners = Coll.Create\nColl.Insert &winners "ada"',
  {
    released: "yes",
    next: "yes",
    evidence: "observed",
    does: "no method can change a global collection",
    instead: "Copy it to a local variable, change that, and store it with 'global'.",
  },
);

export const removeValue = difference("server-remove-value", "&c = Coll.Create\nColl.Insert &c 5\nColl.Remove &c 5", {
  released: "yes",
  next: "no",
  evidence: "observed",
  does: "Coll.Remove fails, or removes nothing",
  instead: "Use Coll.RemoveAt, or Coll.Subtract.",
});

export const emptyCollection = difference(
  "server-empty-collection",
  "&a = Coll.Create\n&b = Coll.Create\nColl.Insert &a 1\n&c = Coll.Join &a &b",
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "joining or subtracting fails when one collection is empty and another is not",
    instead: "Test -> isEmpty first.",
  },
);

export const comparison = difference("server-comparison", 'if @all is @scpPlayers\n  Print "all SCPs"\nend', {
  released: "yes",
  next: "likely",
  evidence: "observed",
  does: "comparing two sets of players, references, colours or collections fails, unless both are the very same value",
  instead: "Use Overlapping for players, or compare a property.",
});

export const textDivision = difference("server-text-division", '$half = "10" / "2"', {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "text cannot be divided by text",
  instead: "Make one of them a number first: (0 + $text).",
});

export const propertyCase = difference("server-property-case", '$name = "Ada"\nPrint {$name -> Length}', {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "the properties of text, numbers and collections are only found in their exact letter case",
  instead: "Write it as the reference does.",
});

export const jsonKey = difference("server-json-key", "*j = JSON.Parse \"~{'n': 5}\"\n$n = *j -> n -> asNumber", {
  released: "yes",
  next: "no",
  evidence: "observed",
  does: "a JSON key gives a collection of its children, not the value under it",
  instead: "Go through the object's -> children with 'over'.",
});

export const storedEnum = difference(
  "server-stored-enum",
  'DB.Create "roles"\nover @all with @p\n  DB.Add "roles" "last" {@p -> role}\nend',
  {
    released: "yes",
    next: "yes",
    evidence: "observed",
    does: "a database cannot give back an enum's name, nor a duration once the server has restarted",
    instead: "Assign it to a variable as text or as a number, and store that.",
  },
);

export const lostDays = difference("server-lost-days", "Print 25h", {
  released: "yes",
  next: "no",
  evidence: "observed",
  does: "a printed duration loses its days, so 25h shows as 1h",
  instead: "Use FormatDuration with DD.",
});

export const durationFormat = difference("server-duration-format", 'Print {FormatDuration 125s "MM\' SS"}', {
  released: "yes",
  next: "no",
  evidence: "observed",
  does: "FormatDuration fails on an apostrophe, and on DD alone",
  instead: "Leave the apostrophe out, or add a space after DD.",
});

export const brokenDefault = difference("server-broken-default", "SetAHP @all 50", {
  released: "yes",
  next: "likely",
  evidence: "observed",
  does: "SetAHP and SpawnPickupRoom fail when one of their numbers is left to its default",
  instead: "Write all of the numbers.",
});

export const callback = difference(
  "server-callback",
  '# greets\n!-- OnEvent RoundStarted\nfunc Greet\n  Print "in"\nend\nAddEventHandler Joined Greet',
  {
    released: "yes",
    next: "yes",
    evidence: "observed",
    does: "a function that is handed to a method only works if its section starts on line 1, and cannot use other functions, return, break or a 'with' on a line of its own",
    instead: "Give it a file of its own, with the flag on the first line, and keep all its lines inside it.",
  },
);

export const secondHandler = difference(
  "server-second-handler",
  'func Count\n  Print "moved"\nend\nAddEventHandler Joined Count\nAddEventHandler Left Count',
  {
    released: "yes",
    next: "no",
    evidence: "read",
    does: "a function can be added as a handler only once, and a second call is ignored",
    instead: "Write a function for each event.",
  },
);

export const undoneCancel = difference(
  "server-undone-cancel",
  '!-- OnEvent Hurting\nIsAllowed false\n!-- OnEvent Hurting\nPrint "hurt"',
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "any later script of the same event allows it again",
    instead: "Put all scripts of that event into one section.",
  },
);

export const lateCancel = difference("server-late-cancel", "!-- OnEvent Hurting\nIsAllowed false", {
  released: "yes",
  next: "yes",
  evidence: "observed",
  needsSafeScripts: true,
  does: "the event is over before this line runs, so it cannot be cancelled or changed",
  instead: "Set safe_scripts to false in the plugin's config.",
});

export const lateHandler = difference("server-late-handler", "!-- OnEvent Dying\nPrint {@evPlayer -> role}", {
  released: "yes",
  next: "yes",
  evidence: "read",
  needsSafeScripts: true,
  does: "this line runs a few frames after the event, so it sees the state after it",
  instead: "Set safe_scripts to false in the plugin's config.",
});

export const lateStart = difference(
  "server-late-start",
  { "main.ser": 'RunScript other\nPrint "second"', "other.ser": 'Print "first"' },
  {
    released: "yes",
    next: "yes",
    evidence: "observed",
    needsSafeScripts: true,
    does: "the other script only starts after this one's next line",
    instead: "Use RunScriptAndWait, or set safe_scripts to false in the plugin's config.",
  },
);

export const methodInBraces = difference("server-method-in-braces", "Print {AmountOf @all}", {
  released: "doubtful",
  next: "doubtful",
  evidence: "observed",
  needsSafeScripts: true,
  does: "a method in braces may give no value",
  instead: "Assign its result to a variable first, or set safe_scripts to false in the plugin's config.",
});
