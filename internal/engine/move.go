package engine

import (
	"slices"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// A Move takes a day to another day, or drops it.
type Move struct {
	Op   Op
	N    int
	Days *Days // for KeepOutside
}

// An Op is the kind of a Move.
type Op uint8

// The kinds of Move. Each is described in kinds.go.
const (
	AddDays        Op = iota // N days on
	AddMonths                // N months on, to the last day of a short month
	OnOrAfter                // to time.Weekday N
	OnOrBefore               // to time.Weekday N
	NearestWeekday           // to the nearest Monday to Friday in the same month
	Easter                   // to Easter in the day's year
	OrthodoxEaster
	KeepWeekdays // drop the day unless its weekday is in the Set N

	AddBusinessDays // to the Nth business day after or before
	Roll            // to a business day, from the day itself, in direction N
	RollInMonth     // as Roll, but the other way if that would leave the month
	Nearest         // to the nearest business day; N is the direction tried first
	NearestOther    // as Nearest, but never the day itself
	KeepBusiness    // drop the day unless it is a business day
	KeepClosed      // drop the day if it is one

	KeepOutside // drop the day if it is one of Days
)

// UsesCalendar reports whether any of the moves asks about business days.
func UsesCalendar(moves []Move) bool {
	return slices.ContainsFunc(moves, func(m Move) bool { return m.Op.kind().calendar })
}

// NeedCalendar reports whether any of the rules asks about business days or holidays.
func NeedCalendar(rules []DayRule) bool {
	for i := range rules {
		if rules[i].needsCalendar() {
			return true
		}
	}
	return false
}

// OnlyDrops reports whether the moves leave every day that they keep where it is.
func OnlyDrops(moves []Move) bool {
	return !slices.ContainsFunc(moves, func(m Move) bool { return !m.Op.kind().drops })
}

// A dayTest says which days are business days.
type dayTest interface {
	Has(d civil.Day) bool
	// at returns those among the 64 days from d on.
	at(d civil.Day) Set
	// step returns the nth business day after or before d, if it comes by limit. n is not 0.
	step(d civil.Day, n int, limit civil.Day) (civil.Day, bool)
}

func applyMoves(moves []Move, d civil.Day, business dayTest) (civil.Day, bool) {
	for _, m := range moves {
		var ok bool
		if d, ok = m.apply(d, business); !ok {
			return 0, false
		}
	}
	return d, true
}

func (m Move) apply(d civil.Day, business dayTest) (civil.Day, bool) {
	switch m.Op {
	case AddDays:
		return d + civil.Day(m.N), true
	case AddMonths:
		return d.AddMonths(m.N), true
	case OnOrAfter:
		return d.OnOrAfter(time.Weekday(m.N)), true
	case OnOrBefore:
		return d.OnOrBefore(time.Weekday(m.N)), true
	case NearestWeekday:
		return nearestWeekday(d), true
	case Easter:
		return civil.Easter(d.Year()), true
	case OrthodoxEaster:
		return civil.OrthodoxEaster(d.Year()), true
	case KeepOutside:
		return d, !m.Days.Has(d)
	case KeepWeekdays:
		return d, Set(m.N).hasWeekday(d.Weekday())
	case KeepBusiness, KeepClosed:
		return d, business.Has(d) == (m.Op == KeepBusiness)
	case AddBusinessDays:
		return stepBusinessDays(d, m.N, business)
	}
	if m.Op != NearestOther && business.Has(d) {
		return d, true
	}
	preferred, hasPreferred := stepBusinessDays(d, m.N, business)
	if m.Op == Roll {
		return preferred, hasPreferred
	}
	other, hasOther := stepBusinessDays(d, -m.N, business)
	return m.Op.choose(d, preferred, other, hasPreferred, hasOther)
}

// choose picks between the business days on either side of d.
func (op Op) choose(d, preferred, other civil.Day, hasPreferred, hasOther bool) (civil.Day, bool) {
	switch {
	case !hasPreferred,
		op == RollInMonth && preferred.Months() != d.Months(),
		op != RollInMonth && hasOther && abs(other-d) < abs(preferred-d):
		return other, hasOther
	}
	return preferred, true
}

func abs[T ~int | ~int32 | ~int64](n T) T { return max(n, -n) }

// businessReach is how far a move looks for the nth business day: a year, and two
// weeks for each day to count. Without a bound, a calendar that closes for good
// would make every later day search to the year 9999.
func businessReach(n int) civil.Day { return civil.Day(366 + 14*abs(n)) }

// stepBusinessDays returns the nth business day from d, or where it gave up.
func stepBusinessDays(d civil.Day, n int, business dayTest) (civil.Day, bool) {
	if n == 0 {
		return d, true
	}
	limit := d + civil.Day(max(min(n, 1), -1))*businessReach(n)
	if found, ok := business.step(d, n, limit); ok {
		return found, true
	}
	return limit, false
}

func nearestWeekday(d civil.Day) civil.Day {
	var near, far civil.Day
	switch d.Weekday() {
	case time.Saturday:
		near, far = d-1, d+2
	case time.Sunday:
		near, far = d+1, d-2
	default:
		return d
	}
	if near.Months() != d.Months() {
		return far
	}
	return near
}

// origins bounds the days that the moves can take to a day from first to last.
func origins(moves []Move, first, last civil.Day, business dayTest) (from, to civil.Day) {
	for _, m := range slices.Backward(moves) {
		switch m.Op {
		case KeepWeekdays, KeepBusiness, KeepClosed, KeepOutside:
		case AddDays:
			first, last = first-civil.Day(m.N), last-civil.Day(m.N)
		case AddMonths:
			first, last = first.AddMonths(-m.N), last.AddMonths(-m.N)+3
		case OnOrAfter, OnOrBefore, NearestWeekday:
			first, last = first-6, last+6
		case Easter, OrthodoxEaster:
			first, last = civil.YearStart(first.Year()), civil.YearStart(last.Year()+1)-1
		case AddBusinessDays:
			first, _ = stepBusinessDays(first, -max(m.N, 0)-1, business)
			last, _ = stepBusinessDays(last, max(-m.N, 0)+1, business)
		default:
			first, _ = stepBusinessDays(first, -1, business)
			last, _ = stepBusinessDays(last, 1, business)
		}
	}
	return first, last
}

// reach estimates how many days the moves can take a day, taking the calendar
// to have at least one business day a week.
func reach(moves []Move) (days civil.Day) {
	for _, m := range moves {
		switch m.Op {
		case AddDays, AddMonths:
			days += m.farthest()
		case AddBusinessDays:
			days += 7 * civil.Day(abs(m.N))
		default:
			days += 7
		}
	}
	return days
}
