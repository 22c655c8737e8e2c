// Package work counts what loading a rule file really does, so that one limit
// bounds the time and the memory of every notation and every combination of them.
package work

import "sync/atomic"

// A Budget is the work that may still be done. One unit is about 10 ns of
// computing, or 2 bytes that are kept. Only one goroutine may spend from it.
//
// A Budget counts only during Run and Ask. Rules keep theirs after they are
// loaded, and questions then spend nothing; so does a nil Budget.
type Budget struct {
	spent, limit int64 // limit is 0 while nothing is counted
	loading      bool
	loadLimit    int64
	cached       atomic.Int64 // bytes, since loading ended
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

// Keep records bytes that loading keeps in use.
func (b *Budget) Keep(bytes int) {
	if b != nil && b.loading {
		b.Spend(bytes / 2)
	}
}

// MayCache reports whether a cache may grow by so many bytes. During Run it may,
// as with Keep. Afterwards the caches share a quarter of what loading may keep,
// and any goroutine may ask.
func (b *Budget) MayCache(bytes int) bool {
	if b == nil || b.loading {
		b.Keep(bytes)
		return true
	}
	room := b.loadLimit / 2
	return b.cached.Load() < room && b.cached.Add(int64(bytes)) <= room
}

// Raise lifts the limit of the current Run to at least so much.
func (b *Budget) Raise(limit int64) {
	if b.limit != 0 {
		b.limit = max(b.limit, limit)
	}
}

// Spent returns the work of the current or the latest Run or Ask.
func (b *Budget) Spent() int64 { return b.spent }

// Limit returns the limit with which the latest Run ended.
func (b *Budget) Limit() int64 { return b.loadLimit }

// Run calls f, which loads rules, and reports whether it finished within the limit.
// If not, f was stopped part way, and what it was building must be dropped.
func (b *Budget) Run(limit int64, f func()) (finished bool) {
	b.loading = true
	defer func() { b.loading = false }()
	return b.Ask(limit, func() {
		defer func() { b.loadLimit = b.limit }()
		f()
	})
}

// Ask is Run for a question about loaded rules. They stay usable if it is stopped,
// since a cache is published only when it is complete.
func (b *Budget) Ask(limit int64, f func()) (finished bool) {
	b.spent, b.limit = 0, max(limit, 1)
	defer func() {
		over := b.spent > b.limit
		if b.limit = 0; over {
			if cause := recover(); cause != nil && cause != (exhausted{}) {
				panic(cause)
			}
		}
	}()
	f()
	return true
}
