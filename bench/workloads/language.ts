// Workloads that only compute.
import { handWritten, type Workload } from "./workload.js";

export const wholeNumbers: Workload = {
  name: "Whole-number loop",
  files: {
    "main.ser": `
      $sum = 0
      repeat 500000 with $i
        if $i % 3 is 0
          $sum = ($sum + $i * 7) % 1000003
        else
          $sum = $sum + 1
        end
      end
      Print $sum`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      let sum = 0;
      for (let i = 1; i <= 500_000; i++) sum = i % 3 === 0 ? (sum + i * 7) % 1_000_003 : sum + 1;
      host.print(`${sum}`);
    }),
  ],
  lua: `
    local sum = 0
    for i = 1, 500000 do
      if i % 3 == 0 then sum = (sum + i * 7) % 1000003 else sum = sum + 1 end
    end
    say(sum)`,
  quickJs: `
    let sum = 0;
    for (let i = 1; i <= 500000; i++) sum = i % 3 === 0 ? (sum + i * 7) % 1000003 : sum + 1;
    say(sum);`,
};

/** The others round once for each statement, which is the least that gives the decimal answer. */
export const decimals: Workload = {
  name: "Decimal arithmetic",
  files: {
    "main.ser": `
      $total = 0
      $price = 0.1
      repeat 100000
        $price = $price + 0.05
        if $price > 20
          $price = $price - 19.9
        end
        $total = $total + $price * 1.2
      end
      Print $total`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      const exact = (number: number): number => Math.round(number * 1e6) / 1e6;
      let total = 0;
      let price = 0.1;
      for (let i = 0; i < 100_000; i++) {
        price = exact(price + 0.05);
        if (price > 20) price = exact(price - 19.9);
        total = exact(total + price * 1.2);
      }
      host.print(`${total}`);
    }),
  ],
  lua: `
    local function exact(number) return floor(number * 1e6 + 0.5) / 1e6 end
    local total, price = 0, 0.1
    for i = 1, 100000 do
      price = exact(price + 0.05)
      if price > 20 then price = exact(price - 19.9) end
      total = exact(total + price * 1.2)
    end
    say(total)`,
  quickJs: `
    let total = 0, price = 0.1;
    for (let i = 0; i < 100000; i++) {
      price = round((price + 0.05) * 1e6) / 1e6;
      if (price > 20) price = round((price - 19.9) * 1e6) / 1e6;
      total = round((total + price * 1.2) * 1e6) / 1e6;
    }
    say(total);`,
};

export const calls: Workload = {
  name: "Calls and recursion",
  files: {
    "main.ser": `
      func $Fibonacci with $n
        if $n < 2
          return $n
        end
        return {run $Fibonacci ($n - 1)} + {run $Fibonacci ($n - 2)}
      end
      func $Clamp with $value $low $high
        if $value < $low
          return $low
        elif $value > $high
          return $high
        end
        return $value
      end
      $sum = run $Fibonacci 24
      repeat 100000 with $i
        $sum = $sum + {run $Clamp ($i % 100) 10 90}
      end
      Print $sum`,
  },
  byHand(host) {
    const fibonacci = (n: number): number => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));
    const clamp = (value: number, low: number, high: number): number =>
      value < low ? low : value > high ? high : value;
    return [
      handWritten("main", () => {
        let sum = fibonacci(24);
        for (let i = 1; i <= 100_000; i++) sum += clamp(i % 100, 10, 90);
        host.print(`${sum}`);
      }),
    ];
  },
  lua: `
    local function fibonacci(n)
      if n < 2 then return n end
      return fibonacci(n - 1) + fibonacci(n - 2)
    end
    local function clamp(value, low, high)
      if value < low then return low elseif value > high then return high end
      return value
    end
    local sum = fibonacci(24)
    for i = 1, 100000 do sum = sum + clamp(i % 100, 10, 90) end
    say(sum)`,
  quickJs: `
    const fibonacci = (n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));
    const clamp = (value, low, high) => (value < low ? low : value > high ? high : value);
    let sum = fibonacci(24);
    for (let i = 1; i <= 100000; i++) sum += clamp(i % 100, 10, 90);
    say(sum);`,
};

export const text: Workload = {
  name: "Text building",
  files: {
    "main.ser": `
      $length = 0
      repeat 2000 with $round
        $board = "Round {$round}:"
        repeat 20 with $place
          $board = "{$board} | {$place}. has {$place * $round} points"
        end
        if {Text.Contains $board "has 400 "}
          $length = $length + {$board -> length}
        end
      end
      Print $length`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      let length = 0;
      for (let round = 1; round <= 2000; round++) {
        let board = `Round ${round}:`;
        for (let place = 1; place <= 20; place++) board += ` | ${place}. has ${place * round} points`;
        if (board.includes("has 400 ")) length += board.length;
      }
      host.print(`${length}`);
    }),
  ],
  lua: `
    local length = 0
    for round = 1, 2000 do
      local board = "Round " .. round .. ":"
      for place = 1, 20 do board = board .. " | " .. place .. ". has " .. place * round .. " points" end
      if board:find("has 400 ", 1, true) then length = length + #board end
    end
    say(length)`,
  quickJs: `
    let length = 0;
    for (let lap = 1; lap <= 2000; lap++) {
      let board = "Round " + lap + ":";
      for (let place = 1; place <= 20; place++) board += " | " + place + ". has " + place * lap + " points";
      if (board.includes("has 400 ")) length += board.length;
    }
    say(length);`,
};

export const insertsScript = (count: number): string => `
  &list = Coll.Create
  *table = Dict.Create
  repeat ${count} with $i
    Coll.Insert &list ($i * 37 % 1000003)
    Dict.Add *table ($i * 37 % 1000003) $i
  end
  $sum = 0
  over &list with $key
    $sum = ($sum + {Dict.Get *table $key}) % 1000003
  end
  Print $sum`;

export const collections: Workload = {
  name: "100,000 inserts",
  files: { "main.ser": insertsScript(100_000) },
  byHand: (host) => [
    handWritten("main", () => {
      const list: number[] = [];
      const table = new Map<number, number>();
      for (let i = 1; i <= 100_000; i++) {
        list.push((i * 37) % 1_000_003);
        table.set((i * 37) % 1_000_003, i);
      }
      let sum = 0;
      for (const key of list) sum = (sum + (table.get(key) as number)) % 1_000_003;
      host.print(`${sum}`);
    }),
  ],
  lua: `
    local list, map = {}, {}
    for i = 1, 100000 do
      list[i] = i * 37 % 1000003
      map[i * 37 % 1000003] = i
    end
    local sum = 0
    for i = 1, #list do sum = (sum + map[list[i]]) % 1000003 end
    say(sum)`,
  quickJs: `
    const list = [], table = new Map();
    for (let i = 1; i <= 100000; i++) {
      list.push((i * 37) % 1000003);
      table.set((i * 37) % 1000003, i);
    }
    let sum = 0;
    for (let i = 0; i < list.length; i++) sum = (sum + table.get(list[i])) % 1000003;
    say(sum);`,
};
