-- Takes one use from every counter in KEYS, or from none.
-- A counter is a sorted set of tickets, each scored with the time at which it stops counting.
-- ARGV: the time and the window in milliseconds, the most uses, and the ticket, which is empty to only look.
-- Returns the uses of the fullest counter before this one, and when the next use comes free (0 if none is held).
local now, window, most, ticket = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3]), ARGV[4]

local used, frees = 0, 0
for _, counter in ipairs(KEYS) do
  redis.call('ZREMRANGEBYSCORE', counter, '-inf', now)
  used = math.max(used, redis.call('ZCARD', counter))
end

local level = math.min(used, most)
for _, counter in ipairs(KEYS) do
  local blocking = redis.call('ZCARD', counter) - level
  if level > 0 and blocking >= 0 then
    frees = math.max(frees, tonumber(redis.call('ZRANGE', counter, blocking, blocking, 'WITHSCORES')[2]))
  end
end

if ticket ~= '' and used < most then
  for _, counter in ipairs(KEYS) do
    redis.call('ZADD', counter, now + window, ticket)
    redis.call('PEXPIRE', counter, window)
  end
end
return {used, frees}
