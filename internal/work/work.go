// Package work counts what loading a rule file really does, so that one limit
// bounds the time and the memory of every notation and every combination of them.
package work

import "sync/atomic"

// A Budget is the work that may still be done. One unit is about 10 ns of
// computing, or 2 bytes that are kept. Only one goroutine may spend from it.
//
// A Budget counts only during Run and Try. Rules keep theirs after they are
// loaded, and questions then spend nothing; so does a nil Budget.
type Budget struct {
	spent, limit int64 // limit is 0 while nothing is counted
	runLimit     int64
	cached       atomic.Int64 // in bytes
}

// exhausted unwinds the evaluator, whose searches have no way to fail.
type exhausted struct{}

// Spend records work, and leaves the function given to Run or Try if that was too much.
func (b *Budget) Spend(units int) {
	if b != nil && b.limit != 0 {
		if b.spent += int64(units); b.spent > b.limit {
			panic(exhausted{})
		}
	}
}

// Keep records bytes that stay in use.
func (b *Budget) Keep(bytes int) { b.Spend(bytes / 2) }

// MayCache reports whether a cache may grow by so many bytes. The caches share
// a quarter of what Run may keep, during it and afresh after it. Any goroutine may ask.
func (b *Budget) MayCache(bytes int) bool {
	if b == nil {
		return true
	}
	room := b.runLimit / 2
	if b.cached.Load()+int64(bytes) > room {
		return false
	}
	b.cached.Add(int64(bytes))
	return true
}

// Raise lifts the limit of the current Run to at least so much.
func (b *Budget) Raise(limit int64) {
	if b.limit != 0 {
		b.limit = max(b.limit, limit)
		b.runLimit = b.limit
	}
}

// Limit returns the limit of the current or the latest Run.
func (b *Budget) Limit() int64 { return b.runLimit }

// Spent returns the work since the latest Run began.
func (b *Budget) Spent() int64 { return b.spent }

// Run calls f, which loads rules, and reports whether it finished within the limit.
// If not, f was stopped part way, and what it was building must be dropped.
func (b *Budget) Run(limit int64, f func()) (finished bool) {
	b.spent, b.runLimit = 0, limit
	defer b.cached.Store(0)
	_, finished = b.Try(limit, f)
	return finished
}

// Try calls f, which asks questions, and stops it if it takes more than limit. The
// rules stay usable, since a cache is published only when it is complete. During
// Run, the work counts against Run's limit too.
func (b *Budget) Try(limit int64, f func()) (spent int64, finished bool) {
	before, outer := b.spent, b.limit
	if b.limit = before + max(limit, 1); outer != 0 {
		b.limit = min(b.limit, outer)
	}
	defer func() {
		over := b.spent > b.limit
		if spent, b.limit = b.spent-before, outer; over {
			if cause := recover(); cause != nil && cause != (exhausted{}) {
				panic(cause)
			}
			b.Spend(0)
		}
	}()
	f()
	return 0, true
}
