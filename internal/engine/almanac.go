package engine

import (
	"math/bits"
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
)

// An almanac is the calendar worked out for a range of days.
type almanac struct {
	rules       *CalendarRules
	plan        *almanacPlan
	first, last civil.Day // with the margins, in which it may be wrong
	sweep       *sweep    // while it is being worked out

	// members[0] is the whole calendar. Any others are those that it joins, each
	// with the lines that are its own or are the whole calendar's.
	members []member

	keepsLines bool
	lines      [][]batch // the days of each HolidayDay.Line: all if keepsLines, else those that get substitutes
}

// workOut returns an almanac that is right from the day before first to the day after last.
func (r *CalendarRules) workOut(first, last civil.Day) *almanac {
	return r.almanacFor(first, last, false)
}

// inBlocks works out a range a century at a time, which bounds the memory in use.
func (r *CalendarRules) inBlocks(first, last civil.Day, keepLines bool, use func(a *almanac, from, to civil.Day)) {
	const block = 571 * wordDays // whole words, for fill
	for from := first; from <= last; from += block {
		to := min(last, from+block-1)
		use(r.almanacFor(from, to, keepLines), from, to)
	}
}

func (r *CalendarRules) almanacFor(first, last civil.Day, keepLines bool) *almanac {
	p := r.planned()
	// No line selects a day long before the year 1 or after 9999.
	const edge = displacement + longestUnit
	clamp := func(d civil.Day) civil.Day { return min(max(d, civil.MinDay-edge), civil.MaxDay+edge) }
	first, last = clamp(first-p.margin), clamp(last+p.margin)
	const manyLines, decades = 200, 50 * 365
	if p.margin <= 2*displacement && (keepLines || len(r.Holidays)+len(r.Hours) < manyLines) {
		return r.newAlmanac(first, last, keepLines)
	}
	// Wide margins, or the start of each of many lines, would dwarf each page of a
	// long search, so go well ahead of it.
	switch recent, ahead := p.recent.Load(), max(4*p.margin, decades); {
	case recent == nil || last < recent.first-1 || first > recent.last+1:
	case first < recent.first:
		first = clamp(first - ahead)
	case last > recent.last:
		last = clamp(last + ahead)
	case recent.keepsLines || !keepLines:
		return recent
	}
	a := r.newAlmanac(first, last, keepLines)
	p.recent.Store(a)
	return a
}

func (r *CalendarRules) newAlmanac(first, last civil.Day, keepLines bool) *almanac {
	p := r.planned()
	a := &almanac{rules: r, plan: p, first: first, last: last, members: make([]member, p.members), keepsLines: keepLines || p.needsLines}
	a.sweep = newSweep(nil, r.budget)
	a.sweep.memories = r.remembered()
	r.budget.Spend(len(r.Holidays) + len(r.Hours) + p.members*int(last-first)/wordDays)
	for i := range a.members {
		m := &a.members[i]
		*m = member{almanac: a, number: i, offUntil: first, worked: a.newStrip(), open: a.newStrip(), off: a.newStrip()}
		for range bits.Len(uint(max(len(r.Patterns)-1, 0))) {
			m.pattern = append(m.pattern, a.newStrip())
		}
	}
	// Holidays see the hours, and some lines of hours see the holidays, so those
	// wait for a second pass.
	weekly := func(l *HoursLine) bool { return l.Kind == WeeklyHours }
	dated := func(l *HoursLine) bool { return l.Kind != WeeklyHours && l.Kind != HolidayHours }
	a.setHours(weekly)
	a.gather(func(m *member) strip { return m.worked })
	a.setHours(func(l *HoursLine) bool { return dated(l) && !NeedCalendar(l.Days) })
	a.gather(func(m *member) strip { return m.open })
	a.placeHolidays()
	if slices.ContainsFunc(r.Hours, func(l HoursLine) bool { return dated(&l) && NeedCalendar(l.Days) }) {
		for i := range a.members {
			for _, plane := range a.members[i].pattern {
				clear(plane.words)
			}
		}
		a.setHours(weekly)
		a.setHours(dated)
		a.gather(func(m *member) strip { return m.open })
	}
	a.setHolidayHours()
	a.sweep.finish(&p.memory)
	if a.sweep = nil; !a.keepsLines {
		a.lines = nil
	}
	return a
}

func (a *almanac) newStrip() strip { return newStrip(a.first, a.last) }

func (a *almanac) whole() *member { return &a.members[0] }

// Has reports whether d is a business day.
func (a *almanac) Has(d civil.Day) bool { return a.whole().Has(d) }

// patternOn returns the number of the hours that belong to d.
func (a *almanac) patternOn(d civil.Day) (pattern int) {
	for i, plane := range a.whole().pattern {
		if plane.has(d) {
			pattern |= 1 << i
		}
	}
	return pattern
}

// withPattern returns those of the 64 days from d on whose pattern passes a test.
func (a *almanac) withPattern(d civil.Day, passes func(pattern int) bool) (days Set) {
	for pattern := range a.rules.Patterns {
		if !passes(pattern) {
			continue
		}
		same := ^Set(0)
		for i, plane := range a.whole().pattern {
			if pattern>>i&1 == 1 {
				same &= plane.at(d)
			} else {
				same &^= plane.at(d)
			}
		}
		days |= same
	}
	return days
}

// sharing returns the members that have the lines of the given one.
func (a *almanac) sharing(number int) []member {
	if number == 0 {
		return a.members
	}
	return a.members[number : number+1]
}

// within returns the almanac's days that lie within the bounds of some limits.
func (a *almanac) within(limits *Limits) (first, last civil.Day) {
	first, last = a.first, a.last
	if limits.From != 0 {
		first = max(first, limits.From.Day())
	}
	if limits.To != 0 {
		last = min(last, limits.To.Day()-1)
	}
	return first, last
}

// yield returns the days of a member's line, in room that the next call uses again.
func (a *almanac) yield(number int, rules []DayRule, limits *Limits) []batch {
	s := a.sweep
	s.business, s.days = &a.members[number], s.days[:0]
	first, last := a.within(limits)
	for i := 0; i < len(rules) && first <= last; i++ {
		s.days = s.yield(s.days, &rules[i], first, last)
	}
	s.budget.Spend(2 * len(s.days) * min(len(limits.Except), 1))
	return limits.dropExceptions(s.days)
}

func (a *almanac) setHours(applies func(*HoursLine) bool) {
	for i := range a.rules.Hours {
		if line := &a.rules.Hours[i]; applies(line) {
			members, days := a.sharing(line.Member), a.hoursDays(line)
			for i := range members {
				members[i].setHours(line.Kind, line.Pattern, days)
			}
		}
	}
}

// hoursDays is yield for a line of hours.
func (a *almanac) hoursDays(line *HoursLine) []batch {
	if line.Kind != WeeklyHours || line.Days[0].Moves != nil {
		return a.yield(line.Member, line.Days, &line.Limits)
	}
	first, last := a.within(&line.Limits)
	first, last = max(first, civil.MinDay-longestUnit), min(last, civil.MaxDay+longestUnit)
	a.rules.budget.Spend(wordsFor(last - first))
	days := a.sweep.days[:0]
	for d := first; d <= last; d += wordDays {
		days = append(days, batch{d, line.Days[0].Weekdays.weekdaysFrom(d) & batch{first: d}.span(d, last)})
	}
	a.sweep.days = days
	return line.Limits.dropExceptions(days)
}

// gather sets a strip of each member to the days that now have hours. The whole
// calendar has those that all its members have.
func (a *almanac) gather(into func(*member) strip) {
	for i := range a.members {
		m := &a.members[i]
		days := into(m)
		clear(days.words)
		for _, plane := range m.pattern {
			days.unite(plane)
		}
		if m.changed(); i == 1 {
			copy(into(a.whole()).words, days.words)
		} else if i > 1 {
			into(a.whole()).keep(days)
		}
	}
}

// setHolidayHours closes the holidays, and opens those that have hours. The
// whole calendar takes the hours of its last member, where all are open.
func (a *almanac) setHolidayHours() {
	whole := a.whole()
	for i := 1; i < len(a.members); i++ {
		a.members[i].setHolidayHours()
	}
	if len(a.members) == 1 {
		whole.setHolidayHours()
		return
	}
	whole.pattern = a.members[len(a.members)-1].pattern
	for i := 1; i < len(a.members)-1; i++ {
		for w := range whole.off.words {
			open := a.members[i].withHours(whole.off.first + civil.Day(w*wordDays))
			for _, plane := range whole.pattern {
				plane.words[w] &= open
			}
		}
	}
	whole.openHolidays()
}
