/** Redis 7.0 does not say which command of a script it refused. */
const PRELUDE = `
local function try(name, ...)
  local reply = redis.pcall(name, ...)
  if type(reply) == 'table' and reply.err then return nil, reply.err .. ' (' .. name .. ')' end
  return reply
end
local function call(...)
  local reply, problem = try(...)
  if problem then error({ err = problem }) end
  return reply
end
local function whole(number) return string.format('%d', number) end`;

/**
 * Appends a batch once, however often it is sent.
 * KEYS: the stream, its counters, the writer's receipt.
 * ARGV: the batch's number, maxItems or 0, the format version, then for each item its time, the start of its JSON,
 * and the rest of it or the place in ARGV of an equal rest.
 * Returns how many items it added, the id before the first, whether the stream had vanished, and why trimming failed.
 *
 * Redis does not undo half a script. So what must follow an XADD is tried before the first, and the receipt counts
 * the items that did go in. The writer sends the others as a new batch.
 *
 * An entry's id is `<ms>-<item id>`. Its ms is the item's time, or the previous entry's if that is
 * later, and `lag` is the most by which the two have ever differed. So a time is a range of ids.
 */
export const APPEND = `${PRELUDE}
local receipt = call('HMGET', KEYS[3], 'batch', 'count', 'before')
if receipt[1] and tonumber(receipt[1]) >= tonumber(ARGV[1]) then return { tonumber(receipt[2]), tonumber(receipt[3]) } end

local counters = call('HMGET', KEYS[2], 'last', 'lag')
local id, lag, ms, vanished = tonumber(counters[1]) or 0, tonumber(counters[2]) or 0, 0, 0
if call('EXISTS', KEYS[1]) == 1 then
  local info = call('XINFO', 'STREAM', KEYS[1])
  for i = 1, #info, 2 do
    if info[i] == 'last-generated-id' then
      local lastMs, lastId = string.match(info[i + 1], '(%d+)-(%d+)')
      ms, id = tonumber(lastMs), math.max(id, tonumber(lastId))
    end
  end
elseif id > 0 then vanished = 1 end
if #ARGV == 3 then return { 0, id } end

local before = id
call('HSET', KEYS[2], 'last', whole(id))
call('HSET', KEYS[3], 'before', whole(before))
call('EXPIRE', KEYS[3], 7 * 24 * 3600)
for i = 4, #ARGV, 3 do
  local time = tonumber(ARGV[i])
  if time > ms then ms = time elseif ms - time > lag then lag = ms - time end
  local text = ARGV[i + 1] .. (ARGV[tonumber(ARGV[i + 2])] or ARGV[i + 2])
  local _, problem = try('XADD', KEYS[1], string.format('%d-%d', ms, id + 1), 'v', ARGV[3], 'item', text)
  if problem and id == before then return { err = problem } end
  if problem then break end
  id = id + 1
end
call('HSET', KEYS[3], 'batch', ARGV[1], 'count', whole(id - before))
call('HSET', KEYS[2], 'last', whole(id), 'lag', whole(lag))

local _, trimmed, problem
if ARGV[2] ~= '0' then
  _, problem = try('HINCRBY', KEYS[2], 'trimmed', 0)
  if not problem then trimmed, problem = try('XTRIM', KEYS[1], 'MAXLEN', ARGV[2]) end
  if trimmed then call('HINCRBY', KEYS[2], 'trimmed', trimmed) end
end
return { id - before, before, vanished, problem }`;

/**
 * Deletes entries, and returns a 1 for each that this call deleted and a 0 for each already gone.
 * Sent again after a lost reply, it gives the same answer.
 * KEYS: the stream, the call's receipt. ARGV: entry ids.
 */
export const CLAIM = `${PRELUDE}
local won = call('GET', KEYS[2])
if won then return won end
local marks = {}
for i = 1, #ARGV do marks[i] = call('XDEL', KEYS[1], ARGV[i]) end
won = table.concat(marks)
-- The entries are gone, so the caller must get them even with no receipt.
try('SET', KEYS[2], won, 'EX', 600)
return won`;
