// Package work counts what loading a rule file really does, so that one limit
// bounds the time and the memory of every notation and every combination of them.
package work

import "sync/atomic"

// A Budget is the work that may still be done. One unit is about 10 ns of
// computing, or 2 bytes that are kept. Only one goroutine may spend from it.
//
// A Budget counts only during Run. Rules keep theirs after they are loaded, and
// questions then spend nothing; so does a nil Budget.
type Budget struct {
	spent, limit int64        // limit is 0 outside Run
	room         atomic.Int64 // see MayCache
}

// exhausted unwinds the evaluator, whose searches have no way to fail.
type exhausted struct{}

// Spend records work, and leaves the function given to Run if that was too much.
func (b *Budget) Spend(units int) {
	if b != nil && b.limit != 0 {
		if b.spent += int64(units); b.spent > b.limit {
			panic(exhausted{})
		}
	}
}

// Keep records bytes that stay in use.
func (b *Budget) Keep(bytes int) { b.Spend(bytes / 2) }

// MayCache reports whether a cache may grow by so many bytes. During Run it may,
// as with Keep. Afterwards the caches share a byte for every two units of Run's limit,
// and any goroutine may ask.
func (b *Budget) MayCache(bytes int) bool {
	if b == nil || b.limit != 0 {
		b.Keep(bytes)
		return true
	}
	return b.room.Load() > 0 && b.room.Add(-int64(bytes)) >= 0
}

// Raise lifts the limit of the current Run to at least so much.
func (b *Budget) Raise(limit int64) {
	if b.limit != 0 {
		b.limit = max(b.limit, limit)
	}
}

// Spent returns the work of the current or the latest Run.
func (b *Budget) Spent() int64 { return b.spent }

// Run calls f and reports whether it finished within the limit. If not, f was
// stopped part way, and what it was building must be dropped.
func (b *Budget) Run(limit int64, f func()) (finished bool) {
	b.spent, b.limit = 0, max(limit, 1)
	defer func() {
		over := b.spent > b.limit
		b.room.Store(b.limit / 2)
		if b.limit = 0; over {
			if cause := recover(); cause != nil && cause != (exhausted{}) {
				panic(cause)
			}
		}
	}()
	f()
	return true
}
