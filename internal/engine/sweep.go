package engine

import (
	"slices"
	"sync"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/work"
)

// A sweep evaluates day rules over a range of days. It lists the days that a rule
// selects, in batches, and takes the whole list through each move in turn.
type sweep struct {
	business dayTest
	memories yearMemories // nil until they are worth their cost
	budget   *work.Budget
	effort   int // spent on selecting, where a memory might have served

	days, moved []batch // room for the caller's results, and for those of a move
}

// idleSweeps keep their room for the next.
var idleSweeps sync.Pool

func newSweep(business dayTest, budget *work.Budget) *sweep {
	s, ok := idleSweeps.Get().(*sweep)
	if !ok {
		s = new(sweep)
	}
	s.business, s.budget = business, budget
	return s
}

// finish ends the sweep's use, and tells a memory what it could have saved.
func (s *sweep) finish(memory *ruleMemory) {
	memory.effort.Add(int64(s.effort))
	*s = sweep{days: s.days, moved: s.moved}
	idleSweeps.Put(s)
}

func (s *sweep) spend(units int) {
	s.effort += units
	s.budget.Spend(units)
}

// yield appends the days from first to last that a rule yields, in no set order
// and perhaps more than once. Each batch starts in that range.
func (s *sweep) yield(days []batch, r *DayRule, first, last civil.Day) []batch {
	from, to := s.origins(r, first, last)
	return s.yieldFrom(days, r, from, to, first, last)
}

// yieldFrom is yield for the days that are selected from one day to another.
// It may take in the rest of their years.
func (s *sweep) yieldFrom(days []batch, r *DayRule, from, to, first, last civil.Day) []batch {
	const callCost = 4
	own, moves := len(days), r.Moves
	if s.budget.Spend(callCost); from > to {
		return days
	}
	if memory := s.memories[r]; memory != nil {
		days, moves = s.remembered(days, r, memory, from, to), moves[memory.moves:]
	} else {
		days = s.selected(days, r, from, to)
	}
	days = s.move(days, own, moves)
	s.budget.Spend(len(days) - own)
	kept := days[:own]
	for _, b := range days[own:] {
		if b.first < first || b.first+wordDays > last {
			if b.bits &= b.span(first, last); b.bits != 0 {
				b = b.trimmed()
			}
		}
		if b.bits != 0 {
			kept = append(kept, b)
		}
	}
	return kept
}

// origins bounds the days that a rule can select, and move to a day from first to last.
func (s *sweep) origins(r *DayRule, first, last civil.Day) (from, to civil.Day) {
	if m, inAlmanac := s.business.(*member); inAlmanac && UsesCalendar(r.Moves) {
		from, to = m.origins(r.Moves)
	} else {
		from, to = origins(r.Moves, first, last, s.business)
	}
	if m, inAlmanac := s.business.(*member); inAlmanac && r.Business {
		first, last := m.businessDays()
		from, to = max(from, first), min(to, last)
	}
	if r.First != 0 {
		from = max(from, r.First)
	}
	if r.Last != 0 {
		to = min(to, r.Last)
	}
	// A day just outside the supported years may move into them.
	return max(from, civil.MinDay-longestUnit), min(to, civil.MaxDay+longestUnit)
}

// move takes the batches from position own on through some moves.
func (s *sweep) move(days []batch, own int, moves []Move) []batch {
	for _, m := range moves {
		list := days[own:]
		s.budget.Spend(len(list) / 2)
		switch m.Op {
		case AddDays:
			for i := range list {
				list[i].first += civil.Day(m.N)
			}
		case KeepWeekdays, KeepBusiness, KeepClosed, KeepOutside:
			for i, b := range list {
				list[i].bits &= m.keeps(b.first, s.business)
			}
		default:
			days = append(days[:own], s.moveEach(list, m)...)
		}
	}
	return days
}

// keeps returns those of the 64 days from d on that a move which only drops days keeps.
func (m Move) keeps(d civil.Day, business dayTest) Set {
	switch m.Op {
	case KeepWeekdays:
		return Set(m.N).weekdaysFrom(d)
	case KeepBusiness:
		return business.at(d)
	case KeepClosed:
		return ^business.at(d)
	}
	return ^m.Days.at(d)
}

// moveEach returns where a move takes some days, in room that the next call uses again.
func (s *sweep) moveEach(days []batch, m Move) []batch {
	moved, cost := s.moved[:0], m.cost()
	if _, inAlmanac := s.business.(*member); !inAlmanac && m.Op.kind().calendar {
		cost += 2 // it must find the page of each day
	}
	keepsOrder := slices.Contains([]Op{Roll, Nearest}, m.Op) || m.Op == AddBusinessDays && m.N != 0
	for _, b := range days {
		if keepsOrder && b.bits.Len() > 2 {
			if first, last, ok := s.moveTogether(b, m); ok {
				for d := first; d <= last; d += wordDays {
					moved = append(moved, batch{d, s.business.at(d) & batch{first: d}.span(d, last)})
				}
				continue
			}
		}
		s.budget.Spend(cost * b.bits.Len())
		for bits := b.bits; bits != 0; bits &= bits - 1 {
			if d, ok := m.apply(b.first+civil.Day(bits.lowest()), s.business); ok {
				moved = appendDay(moved, 0, d)
			}
		}
	}
	s.moved = moved
	return moved
}

// cost returns the work of applying m to one day.
func (m Move) cost() int {
	if m.Op.kind().calendar {
		return 3 + min(abs(m.N)/wordDays, 2)
	}
	return 2
}

// moveTogether makes a move by business days at one go, if the batch leaves out
// none between its ends. Such moves keep days in order and skip none, so they
// lead to all the business days between the places of the two ends.
func (s *sweep) moveTogether(b batch, m Move) (first, last civil.Day, ok bool) {
	low, high := b.first+civil.Day(b.bits.lowest()), b.first+civil.Day(b.bits.highest())
	business := s.business.at(b.first) & b.span(low, high)
	if business&^b.bits != 0 {
		return 0, 0, false
	}
	s.budget.Spend(3 * m.cost())
	first, hasFirst := m.apply(low, s.business)
	last, hasLast := m.apply(high, s.business)
	if !hasFirst && !hasLast && business == 0 && m.Op != Nearest {
		return 1, 0, true // all have the same goal, and the nearest gave up
	}
	// Near the limit of a search, some days between may give up where the ends do not.
	return first, last, hasFirst && hasLast && max(abs(last-low), abs(first-high)) <= businessReach(m.N)
}
