package engine

import (
	"slices"
	"sync/atomic"

	"github.com/periodgen/periodgen/internal/civil"
)

// Most rules yield the same days in all years that start on the same weekday and
// have a leap day in the same place. Remembering those makes a year cost a few
// words, however many days it has and whatever tests they pass.

// A calendarYear is a year with what decides its kind.
type calendarYear struct {
	number  int
	first   civil.Day
	weekday uint // of first
	leaps   uint // bits 0 to 2: whether the year before, this one and the next is a leap year
}

// At most one of three years in a row is a leap year.
const yearKinds = 4 * 7

func yearAround(d civil.Day) calendarYear {
	n := d.Year()
	first := civil.YearStart(n)
	return calendarYear{n, first, uint(first.Weekday()), leapDays(n-1) | leapDays(n)<<1 | leapDays(n+1)<<2}
}

func leapDays(year int) uint { return uint(civil.DaysInYear(year) - 365) }

func (y *calendarYear) last() civil.Day { return y.first + 364 + civil.Day(y.leaps>>1&1) }

func (y *calendarYear) advance() {
	y.number, y.first, y.weekday = y.number+1, y.last()+1, (y.weekday+1+y.leaps>>1&1)%7
	y.leaps = y.leaps>>1 | leapDays(y.number+1)<<2
}

// isWithin reports whether no bound cuts into the year: neither the rule's, nor the ends of time nearby.
func (y *calendarYear) isWithin(r *DayRule) bool {
	return civil.MinYear+2 <= y.number && y.number <= civil.MaxYear-2 && r.First <= y.first && (r.Last == 0 || y.last() <= r.Last)
}

func (y *calendarYear) kind() int { return int(7*min(y.leaps, 3) + y.weekday) }

// A yearMemory has the days that one rule yields from each kind of year, counted
// from the start of the year. A rule with a stride has them for each phase of it.
type yearMemory struct {
	moves  int // how many of the rule's moves are included
	phases int
	years  []atomic.Pointer[[]batch]
}

// mostPhases bounds the size of a memory. A rule with a longer stride has few
// days, or few units, in a year.
const mostPhases = 32

// A ruleMemory has the yearMemories of some rules, once they are worth their cost.
type ruleMemory struct {
	effort atomic.Int64
	known  atomic.Pointer[yearMemories]
}

// worthRemembering is the effort after which a rule gets a memory: some 100 µs,
// or three centuries of one day a month.
const worthRemembering = 10_000

// recall returns the memories of so many rules, or nil if they have not yet cost
// enough. It makes them with fill.
func (m *ruleMemory) recall(rules int, fill func(yearMemories)) yearMemories {
	if known := m.known.Load(); known != nil {
		return *known
	}
	if m.effort.Load() < worthRemembering+int64(rules)*yearKinds*monthCost {
		return nil
	}
	memories := yearMemories{}
	fill(memories)
	m.known.Store(&memories)
	return memories
}

// yearMemories are those of the rules that can have one.
type yearMemories map[*DayRule]*yearMemory

func (m yearMemories) add(rules []DayRule) {
	for i := range rules {
		for r := range rules[i].Parts {
			if phases := max(r.StrideDays, r.StrideMonths/gcd(12, r.StrideMonths), 1); phases <= mostPhases && r.selectsByKindOfYear() {
				m[r] = &yearMemory{steadyMoves(r.Moves, 365), phases, make([]atomic.Pointer[[]batch], phases*yearKinds)}
			}
		}
	}
}

// selectsByKindOfYear reports whether a year's kind, and the phase of the stride, decide its selected days.
func (r *DayRule) selectsByKindOfYear() bool {
	if run := r.Run; run != nil {
		return run.Days <= 365 && run.From.yieldsByKindOfYear() && (run.To == nil || run.To.yieldsByKindOfYear())
	}
	evenStride := r.StrideMonths == 0 || r.StrideDays == 0 && r.Base.MonthDay() <= 28
	return evenStride && r.Dates == nil && !r.Business && r.System == nil && r.Holidays == nil
}

// yieldsByKindOfYear is the stricter test for an end of a run, which may lie in
// the year before or after, and so must not depend on the years beyond those.
func (r *DayRule) yieldsByKindOfYear() bool {
	return r.Run == nil && r.selectsByKindOfYear() && r.StrideMonths == 0 && r.StrideDays == 0 && r.First == 0 && r.Last == 0 &&
		r.Unit == EachMonth && r.WeekNumbers == nil && r.YearDays == nil && steadyMoves(r.Moves, 31) == len(r.Moves)
}

// steadyMoves counts the first moves that consult only months and weekdays, no more than so many days away.
func steadyMoves(moves []Move, days civil.Day) int {
	for i, m := range moves {
		if !slices.Contains([]Op{AddDays, AddMonths, OnOrAfter, OnOrBefore, NearestWeekday, KeepWeekdays}, m.Op) || reach(moves[:i+1]) > days {
			return i
		}
	}
	return len(moves)
}

// remembered appends the days that are selected in the years from one day to
// another, taken through the memory's moves.
func (s *sweep) remembered(days []batch, r *DayRule, m *yearMemory, from, to civil.Day) []batch {
	s.budget.Spend(int(to-from) / 365 * min(m.phases, 2))
	for y := yearAround(from); y.first <= to; y.advance() {
		if !y.isWithin(r) {
			days = s.move(s.selected(days, r, max(from, y.first), min(to, y.last())), len(days), r.Moves[:m.moves])
			continue
		}
		for _, b := range m.recall(r, &y, s) {
			days = append(days, batch{y.first + b.first, b.bits})
		}
	}
	return days
}

// recall returns a year's days. Goroutines that race here work out the same.
func (m *yearMemory) recall(r *DayRule, y *calendarYear, s *sweep) []batch {
	phase := 0
	switch {
	case m.phases == 1:
	case r.StrideDays != 0:
		phase = civil.FloorMod(int(y.first-r.Base), m.phases)
	default:
		phase = y.number % m.phases
	}
	slot := &m.years[phase*yearKinds+y.kind()]
	if known := slot.Load(); known != nil {
		return *known
	}
	batches := slices.Clone(s.move(s.selected(nil, r, y.first, y.last()), 0, r.Moves[:m.moves]))
	for i := range batches {
		batches[i].first -= y.first
	}
	const headerBytes, batchBytes = 24, 16
	if s.budget.MayCache(headerBytes+batchBytes*len(batches)) || m.phases == 1 {
		slot.Store(&batches)
	}
	return batches
}
