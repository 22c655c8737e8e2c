package engine

import (
	"cmp"
	"slices"
	"sort"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// This file holds what a layer looks up once for many days: limits, spans and moves.

// runAround returns readings around w that the limits all allow, or all refuse.
func (l *Limits) runAround(w civil.Wall) (run WallRange, allowed bool) {
	first, last := l.Bounds()
	later := l.exceptionsFrom(w)
	switch {
	case w < first:
		return WallRange{beforeAll, first}, false
	case w > last:
		return WallRange{last + 1, afterAll}, false
	case len(later) > 0 && later[0].From <= w:
		return later[0], false
	}
	run = WallRange{first, last + 1}
	if len(later) > 0 {
		run.To = min(run.To, later[0].From)
	}
	if earlier := len(l.Except) - len(later); earlier > 0 {
		run.From = max(run.From, l.Except[earlier-1].To)
	}
	return run, true
}

// A spanCache spares the layers of one zone from each looking up its spans, which
// is slow in a zone with no index.
type spanCache struct {
	zone   zone.Zone
	recent [4]flankedSpan
	oldest int
}

// A flankedSpan is a span with the offsets on either side of it.
type flankedSpan struct {
	zone.Span
	before, after civil.Offset
}

func (c *spanCache) find(t civil.Instant) flankedSpan {
	for _, found := range c.recent {
		if found.Start <= t && t < found.End {
			return found
		}
	}
	span := c.zone.Span(t)
	found := flankedSpan{span, c.zone.Offset(span.Start - 1), c.zone.Offset(span.End)}
	c.recent[c.oldest], c.oldest = found, (c.oldest+1)%len(c.recent)
	return found
}

// arrivals are the moves that end in one block of days, in the order of those days.
type arrivals struct {
	first, end civil.Day
	list       []arrival
}

type arrival struct{ day, origin civil.Day }

// on returns the moves that end on a day.
func (a *arrivals) on(day civil.Day, m *Moved) []arrival {
	const blockDays = 2048 // more than 1,000 business days, so that few origins are tried twice
	if day < a.first || day >= a.end {
		a.first, a.end, a.list = day-day%blockDays, day-day%blockDays+blockDays, a.list[:0]
		from, to := origins(m.Moves, a.first, a.end-1, m.Business)
		m.Source.budget.Spend(4 * int(to-from) * len(m.Moves))
		for origin := from; origin <= to; origin++ {
			if moved, ok := applyMoves(m.Moves, origin, m.Business); ok && a.first <= moved && moved < a.end {
				a.list = append(a.list, arrival{moved, origin})
			}
		}
		slices.SortStableFunc(a.list, func(x, y arrival) int { return cmp.Compare(x.day, y.day) })
	}
	later := a.list[sort.Search(len(a.list), func(i int) bool { return a.list[i].day >= day }):]
	n := 0
	for n < len(later) && later[n].day == day {
		n++
	}
	return later[:n]
}
