package engine

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
)

// A placing is the state of putting the holidays into an almanac.
type placing struct {
	*almanac
	taken       [][]*HolidayLine // by group and year: the line that counts
	substitutes map[observance][]civil.Day
	days        []batch // of the line being placed
}

// An observance is a holiday that gets a substitute.
type observance struct {
	day    civil.Day
	member int
	name   string
}

// placeHolidays places the actual days and then their substitutes, each in the
// order of the lines. The late lines follow.
func (a *almanac) placeHolidays() {
	lines := a.rules.Holidays
	if len(lines) == 0 {
		return
	}
	a.lines = make([][]batch, 2*len(lines))
	p := &placing{almanac: a, taken: make([][]*HolidayLine, a.plan.groups+1), substitutes: map[observance][]civil.Day{}}
	for i := 0; i < len(lines); i++ {
		if end, ok := p.placeBlock(i); ok {
			i = end - 1
		} else if !a.plan.late[i] && !p.changesNothing(&lines[i]) {
			p.placeActual(i)
		}
	}
	for i := range lines {
		for s, m := lines[i].Substitute, &a.members[lines[i].Member]; s != nil; s = s.Else {
			if s.IfShared && m.shared.words == nil {
				m.findShared()
			}
		}
	}
	for i := range lines {
		p.placeSubstitutes(i)
	}
	if !slices.Contains(a.plan.late, true) {
		return
	}
	for i := range a.members {
		m := &a.members[i]
		m.early = strip{m.off.first, slices.Clone(m.off.words)}
	}
	for i := range lines {
		if a.plan.late[i] {
			p.placeActual(i)
			p.placeSubstitutes(i)
		}
	}
	for i := range a.members {
		a.members[i].early = strip{}
	}
}

func (p *placing) placeActual(i int) {
	line := &p.rules.Holidays[i]
	m := &p.members[line.Member]
	var days []batch
	if line.Group != 0 {
		days = p.daysInYearsWon(line)
	} else {
		days = p.yield(line.Member, line.Days, &line.Limits)
	}
	if p.plan.late[i] { // it fills gaps, and names no day a second time
		for j, b := range days {
			days[j].bits &^= m.early.at(b.first)
		}
	}
	if line.Moved != nil {
		p.days = p.days[:0]
		for _, b := range days {
			staying := p.moveAway(line.Moved, m, b)
			p.days = append(p.days, staying)
		}
		days = p.days
	}
	// Only now, so that a line does not see its own days.
	p.close(line.Member, days...)
	if len(days) > 0 && (p.keepsLines || line.Substitute != nil) {
		p.rules.budget.Spend(len(days) / 2)
		p.lines[2*i] = slices.Clone(days)
	}
}

// daysInYearsWon is yield for a line of a group, in which the first line to give
// a day from a year has that year to itself.
func (p *placing) daysInYearsWon(line *HolidayLine) []batch {
	// A day comes from no further off than the margin.
	low, high := (p.first-p.plan.margin).Year()-1, (p.last+p.plan.margin).Year()+1
	if p.taken[line.Group] == nil {
		p.taken[line.Group] = make([]*HolidayLine, high+1-low)
	}
	s, taken := p.sweep, p.taken[line.Group]
	s.business, s.days = &p.members[line.Member], s.days[:0]
	first, last := p.within(&line.Limits)
	for i := 0; i < len(line.Days) && first <= last; i++ {
		from, to := s.origins(&line.Days[i], first, last)
		s.budget.Spend(len(taken) / 8)
		for year, end := from.Year(), to.Year(); year <= end; year++ {
			winner := &taken[min(max(year, low), high)-low]
			if *winner != nil && *winner != line {
				continue
			}
			own := len(s.days)
			s.days = s.yieldFrom(s.days, &line.Days[i], max(from, civil.YearStart(year)), min(to, civil.YearStart(year+1)-1), first, last)
			if s.days = s.days[:own+len(line.Limits.dropExceptions(s.days[own:]))]; len(s.days) > own {
				*winner = line
			}
		}
	}
	return s.days
}

// close makes some days holidays, for the members that have the lines of the given one.
func (p *placing) close(number int, days ...batch) {
	closeFor := func(m *member) {
		for _, b := range days {
			m.off.add(b)
		}
		m.changed()
	}
	if len(days) == 0 {
		return
	}
	if number != 0 {
		closeFor(p.whole())
	}
	for i := range p.sharing(number) {
		closeFor(&p.sharing(number)[i])
	}
}

// fits returns the days of a batch that meet the clause's own conditions.
func (s *Substitute) fits(b batch, m *member, shared strip) Set {
	days := s.IfWeekdays.weekdaysFrom(b.first)
	if s.IfNotWorked {
		days |= ^m.worked.at(b.first)
	}
	if s.IfShared {
		days |= shared.at(b.first)
	}
	return days & b.bits
}

// eachFitting calls use for the days of a batch that fit any clause, in order, with the first that does.
func (s *Substitute) eachFitting(b batch, m *member, shared strip, use func(civil.Day, Move)) {
	var fitting Set
	for clause := s; clause != nil; clause = clause.Else {
		fitting |= clause.fits(b, m, shared)
	}
	for d := range (batch{b.first, fitting}).days {
		clause := s
		for clause.Else != nil && clause.fits(batch{d, 1}, m, shared) == 0 {
			clause = clause.Else
		}
		m.rules.budget.Spend(5)
		use(d, clause.Move)
	}
}

// from returns the day other than d to which a Substitute's move leads.
func (m Move) from(d civil.Day, calendar *member) (civil.Day, bool) {
	switch m.Op {
	case OnOrAfter:
		d++
	case OnOrBefore:
		d--
	}
	d, ok := m.apply(d, calendar)
	return d, ok && calendar.first <= d && d <= calendar.last
}

// moveAway adds the places to which some of a batch's days move, and returns the others.
func (p *placing) moveAway(clauses *Substitute, m *member, b batch) batch {
	staying := b
	clauses.eachFitting(b, m, m.off, func(d civil.Day, move Move) {
		staying.bits &^= 1 << (d - b.first)
		if to, ok := move.from(d, m); ok {
			p.days = append(p.days, batch{to, 1})
		}
	})
	return staying
}

func (p *placing) placeSubstitutes(i int) {
	line := &p.rules.Holidays[i]
	if line.Substitute == nil {
		return
	}
	m := &p.members[line.Member]
	mayRepeat := p.plan.repeats[i]
	needsFreeDay := line.Substitute.Else == nil && line.Substitute.Move.Op.kind().calendar
	if first, last := m.businessDays(); needsFreeDay && first > last {
		return
	}
	for _, b := range p.lines[2*i] {
		if needsFreeDay && b.bits.Len() > 2 && m.closedAround(b) {
			continue
		}
		line.Substitute.eachFitting(b, m, m.shared, func(day civil.Day, move Move) {
			// Two lines may observe one holiday. Where they agree, that is one day off.
			key := observance{day, line.Member, line.Substitute.Name}
			var placed []civil.Day
			if mayRepeat {
				p.rules.budget.Spend(20)
				placed = p.substitutes[key]
			}
			for _, d := range placed {
				m.off.remove(batch{d, 1})
			}
			d, ok := move.from(day, m)
			for _, d := range placed {
				m.off.add(batch{d, 1})
			}
			if !ok || slices.Contains(placed, d) {
				return
			}
			if mayRepeat {
				p.substitutes[key] = append(placed, d)
			}
			if p.close(line.Member, batch{d, 1}); p.keepsLines {
				p.lines[2*i+1] = appendDay(p.lines[2*i+1], 0, d)
			}
		})
	}
}

// closedAround reports whether no business day is near enough to a batch to be a substitute.
func (m *member) closedAround(b batch) bool {
	_, found := m.step(b.first-businessReach(1)-1, 1, b.first+wordDays+businessReach(1))
	return !found
}

// List returns the holidays from first to last, by day and then by line. Of
// those with the same day and name it keeps one.
func (r *CalendarRules) List(first, last civil.Day) (holidays []HolidayDay) {
	r.inBlocks(first, last, true, func(a *almanac, from, to civil.Day) { holidays = a.appendHolidays(holidays, from, to) })
	return holidays
}

// appendHolidays sorts by counting: it finds where each day's holidays start, and then deals them out.
func (a *almanac) appendHolidays(holidays []HolidayDay, first, last civil.Day) []HolidayDay {
	const holidayCost = 10 // most of it for the memory, which a list must fit into several times
	lines, next := make([][]batch, len(a.lines)), make([]int, last-first+2)
	a.whole().eachNamedOnce(func(line int32, b batch) {
		if b.bits &= b.span(first, last); b.bits != 0 {
			a.rules.budget.Spend(holidayCost * b.bits.Len())
			lines[line] = append(lines[line], b)
			for d := range b.days {
				next[d-first+1]++
			}
		}
	})
	next[0] = len(holidays)
	for i := 1; i < len(next); i++ {
		next[i] += next[i-1]
	}
	total := next[len(next)-1]
	holidays = slices.Grow(holidays, total-len(holidays))[:total]
	for line, batches := range lines {
		for _, b := range batches {
			for d := range b.days {
				holidays[next[d-first]] = HolidayDay{d, int32(line)}
				next[d-first]++
			}
		}
	}
	return holidays
}
