package engine

import (
	"math"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// Numbering says how a recurrence's occurrences are numbered.
//
// Without Slots, the first occurrence from Base on is number 0. With them, it is
// Date::Manip's scheme: every cycle takes Slots numbers, which go to its
// selected days or its step, and Times, in order. Numbers left over, such as
// that of 31 April, name nothing.
type Numbering struct {
	Base civil.Wall

	Slots    int
	Days     *DayRule // with a stride; or else
	Step     *Step
	Times    Times
	Moves    []Move
	Business *Days
}

// Nth returns occurrence number n, and whether there is one.
func (r *Recurrence) Nth(n int) (time.Time, bool) {
	if r.Numbering == nil || len(r.Series) == 0 {
		return time.Time{}, false
	}
	z := r.Zone.For(time.Time{})
	var t civil.Instant
	var ok bool
	if r.Numbering.Slots == 0 {
		t, ok = NthFrom(r, z, r.Series[0].zoneOr(z).Reach(r.Numbering.Base), int64(n))
	} else if t, ok = r.Numbering.slot(r.Series[0].zoneOr(z), r.Series[0].Fold, n); ok {
		ok = r.has(z, t)
	}
	if !ok {
		return time.Time{}, false
	}
	return t.In(z.Location()), true
}

// NthFrom numbers r's occurrences so that the first from start on is 0 and the
// last before it is -1, and returns number n.
func NthFrom(r *Recurrence, z zone.Zone, start civil.Instant, n int64) (civil.Instant, bool) {
	dir, skip := forward, n
	if n < 0 {
		dir, skip, start = backward, -(n + 1), start-1
	}
	start, ok := seekAny(r.Series, z, start, endOfTime(dir), dir)
	if !ok || skip == 0 {
		return start, ok
	}
	var most float64
	for i := range r.Series {
		most += r.Series[i].MostPerDay() * (math.Abs(float64(endOfTime(dir)-start))/civil.SecondsPerDay + 1)
	}
	if float64(skip) > 2*most+longestUnit { // with room for folds, and for moves from before start
		return 0, false
	}
	// Skip whole stretches, doubling their length until one holds the answer
	// and then halving it. They stay short enough that little is counted twice.
	const longest = 1 << 14 * civil.SecondsPerDay
	c := counter{series: r.Series, zone: z}
	for length, growing := civil.Instant(civil.SecondsPerDay), true; skip > 0; {
		if beyond(start, endOfTime(dir), dir) {
			return 0, false
		}
		next := start + civil.Instant(dir)*length
		held := c.count(pick(dir, start, next+1), pick(dir, next, start+1))
		if held <= skip {
			start, skip = next, skip-held
		} else {
			growing = false
		}
		if growing {
			length = min(2*length, longest)
		} else {
			length = max(length/2, 1)
		}
	}
	return seekAny(r.Series, z, start, endOfTime(dir), dir)
}

func (m *Numbering) slot(z zone.Zone, fold Fold, n int) (civil.Instant, bool) {
	k, slot := civil.FloorDiv(n, m.Slots), civil.FloorMod(n, m.Slots)
	clock := m.Times.Nth(slot % m.Times.Len())
	if m.Step == nil {
		day, ok := m.day(k, slot/m.Times.Len())
		return fold.resolve(z, day.At(clock)), ok
	}
	if math.Abs(float64(k))*m.Step.meanSeconds() > float64(civil.MaxWall) {
		return 0, false
	}
	t, exists := m.Step.at(z, m.Step.Start(z, fold), int64(k))
	if t += civil.Instant(clock); !exists || OnlyDrops(m.Moves) {
		return t, exists
	}
	day, ok := applyMoves(m.Moves, z.Wall(t).Day(), m.Business)
	return fold.resolve(z, day.At(z.Wall(t).Clock())), ok
}

// day returns the day of cycle k that has i before it, moved. Those that a move
// drops do not count.
func (m *Numbering) day(k, i int) (civil.Day, bool) {
	rule := m.Days
	if math.Abs(float64(k))*meanDays(rule.StrideMonths, rule.StrideDays) > float64(civil.MaxDay) {
		return 0, false
	}
	anchor, exists := stride(rule.Base, k, rule.StrideMonths, rule.StrideDays)
	start, end := rule.UnitAround(anchor)
	var room [mostMonths]batch
	for _, b := range (&sweep{business: m.Business}).selectIn(room[:0], rule, start, end) {
		for d := range b.days {
			if d, ok := applyMoves(m.Moves, d, m.Business); ok && i == 0 {
				return d, exists
			} else if ok {
				i--
			}
		}
	}
	return 0, false
}
