/**
 * Appends a batch once, however often it is sent, and returns the id of its last item.
 * KEYS: the stream, its counters, the writer's receipt.
 * ARGV: the batch's number, maxItems or 0, the format version, then each item's time and JSON.
 *
 * An entry's id is `<ms>-<item id>`. Its ms is the item's time, or the previous entry's if that is
 * later, and `lag` is the most by which the two have ever differed. So a time is a range of ids.
 */
export const APPEND = `
local receipt = redis.call('HMGET', KEYS[3], 'batch', 'last')
if receipt[1] and tonumber(receipt[1]) >= tonumber(ARGV[1]) then return tonumber(receipt[2]) end

local counters = redis.call('HMGET', KEYS[2], 'last', 'lag')
local id, lag, ms = tonumber(counters[1]) or 0, tonumber(counters[2]) or 0, 0
if redis.call('EXISTS', KEYS[1]) == 1 then
  local info = redis.call('XINFO', 'STREAM', KEYS[1])
  for i = 1, #info, 2 do
    if info[i] == 'last-generated-id' then
      local lastMs, lastId = string.match(info[i + 1], '(%d+)-(%d+)')
      ms, id = tonumber(lastMs), math.max(id, tonumber(lastId))
    end
  end
end

for i = 4, #ARGV, 2 do
  local time = tonumber(ARGV[i])
  if time > ms then ms = time elseif ms - time > lag then lag = ms - time end
  id = id + 1
  redis.call('XADD', KEYS[1], string.format('%d-%d', ms, id), 'v', ARGV[3], 'item', ARGV[i + 1])
end

redis.call('HSET', KEYS[2], 'last', string.format('%d', id), 'lag', string.format('%d', lag))
if ARGV[2] ~= '0' then redis.call('HINCRBY', KEYS[2], 'trimmed', redis.call('XTRIM', KEYS[1], 'MAXLEN', ARGV[2])) end
redis.call('HSET', KEYS[3], 'batch', ARGV[1], 'last', string.format('%d', id))
redis.call('EXPIRE', KEYS[3], 7 * 24 * 3600)
return id`;

/**
 * Deletes entries, and returns a 1 for each that this call deleted and a 0 for each already gone.
 * Sent again after a lost reply, it gives the same answer.
 * KEYS: the stream, the call's receipt. ARGV: entry ids.
 */
export const CLAIM = `
local won = redis.call('GET', KEYS[2])
if won then return won end
local marks = {}
for i = 1, #ARGV do marks[i] = redis.call('XDEL', KEYS[1], ARGV[i]) end
won = table.concat(marks)
redis.call('SET', KEYS[2], won, 'EX', 600)
return won`;
