package engine

import (
	"sync/atomic"

	"github.com/periodgen/periodgen/internal/civil"
)

// RuleDays is the Source of the days that any of its rules yields.
type RuleDays struct {
	Rules    []DayRule
	Business *Days // the calendar that the rules consult, if they do

	meter
	extent atomic.Int64 // the result of bounds, a day in each half
	memory ruleMemory
}

// each calls use with the days from first to last that each rule yields, until it returns false.
func (s *RuleDays) each(first, last civil.Day, use func([]batch) bool) {
	w := newSweep(s.Business, s.budget)
	defer w.finish(&s.memory)
	w.memories = s.memory.recall(len(s.Rules), func(m yearMemories) { m.add(s.Rules) })
	for i := range s.Rules {
		if w.days = w.yield(w.days[:0], &s.Rules[i], first, last); !use(w.days) {
			return
		}
	}
}

func (s *RuleDays) fill(first civil.Day, bits []Set) {
	s.each(max(first, civil.MinDay), min(first+civil.Day(len(bits)*wordDays)-1, civil.MaxDay), func(days []batch) bool {
		for _, b := range days {
			w, bit := (b.first-first)/wordDays, uint(b.first-first)%wordDays
			if bits[w] |= b.bits << bit; b.bits>>(wordDays-bit) != 0 {
				bits[w+1] |= b.bits >> (wordDays - bit)
			}
		}
		return true
	})
}

// AnyDay returns some day that the rules yield within limits of whole days. It
// looks from start on, in ever longer stretches, and then before start.
func AnyDay(rules []DayRule, limits Limits, business *Days, start civil.Day) (day civil.Day, found bool) {
	return (&RuleDays{Rules: rules, Business: business}).AnyDay(limits, start)
}

// AnyDay is the function of that name, for rules that may have a budget.
func (s *RuleDays) AnyDay(limits Limits, start civil.Day) (day civil.Day, found bool) {
	from, to := limits.Bounds()
	start = min(max(start, from.Day()), to.Day())
	search := func(first, last civil.Day) {
		const longest = 100 * longestUnit // which bounds the memory in use
		for length := civil.Day(longestUnit); !found && first <= last; first, length = first+length, min(4*length, longest) {
			s.each(first, min(first+length-1, last), func(days []batch) bool {
				for _, b := range days {
					if allowed := b.allowed(&limits); allowed != 0 {
						day, found = b.first+civil.Day(allowed.lowest()), true
						break
					}
				}
				return !found
			})
		}
	}
	search(start, to.Day())
	search(from.Day(), start-1)
	return day, found
}
