// The peers have no scheduler, so each gets the simplest one that does the job. A routine yields a count of ticks.

export const LUA_SCHEDULER = `
  local tick, due, yield, resume = 0, {}, coroutine.yield, coroutine.resume
  local function proceed(routine)
    local _, ticks = resume(routine)
    if ticks then
      local bucket = due[tick + ticks]
      if not bucket then bucket = {} due[tick + ticks] = bucket end
      bucket[#bucket + 1] = routine
    end
  end
  local function start(body) proceed(coroutine.create(body)) end
  local function finish()
    while next(due) do
      tick = tick + 1
      local bucket = due[tick] or {}
      due[tick] = nil
      for i = 1, #bucket do proceed(bucket[i]) end
    end
  end`;

export const QUICKJS_SCHEDULER = `
  let tick = 0;
  const due = new Map();
  function proceed(routine) {
    const { value } = routine.next();
    if (!value) return;
    const bucket = due.get(tick + value);
    if (bucket) bucket.push(routine);
    else due.set(tick + value, [routine]);
  }
  function finish() {
    while (due.size > 0) {
      const bucket = due.get(++tick) ?? [];
      due.delete(tick);
      for (let i = 0; i < bucket.length; i++) proceed(bucket[i]);
    }
  }`;
