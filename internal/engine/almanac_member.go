package engine

import (
	"slices"
	"sync"

	"github.com/periodgen/periodgen/internal/civil"
)

// A member is one calendar within an almanac, as far as the almanac has got.
type member struct {
	*almanac
	number int

	pattern []strip // pattern[i] has the days whose pattern number has bit i
	worked  strip   // days that have hours by the weekly lines alone
	open    strip   // days that have hours unless they are holidays
	off     strip   // holidays
	shared  strip   // days with two holidays, once a line asks
	early   strip   // the holidays before the late lines, while those are placed

	offUntil civil.Day // every day before it is a holiday

	// What follows from the business days, once it is asked for and until they change.
	ranks      []int32 // how many come before each word
	extent     [2]int  // the first word that has any, and that after the last
	hasExtent  bool
	latestJump int // of a long step, in words

	named sync.Map // from a name to the strip of its days
}

// changed notes a change to the business days.
func (m *member) changed() { m.ranks, m.hasExtent = m.ranks[:0], false }

// businessDays returns days before and after which the member has no business day.
func (m *member) businessDays() (first, last civil.Day) {
	if !m.hasExtent {
		low, high := 0, len(m.open.words)
		for low < high && m.word(low) == 0 {
			low++
		}
		for low < high && m.word(high-1) == 0 {
			high--
		}
		m.rules.budget.Spend((len(m.open.words) - high + low) / 8)
		m.extent, m.hasExtent = [2]int{low, high}, true
	}
	return m.open.first + civil.Day(m.extent[0]*wordDays), m.open.first + civil.Day(m.extent[1]*wordDays) - 1
}

// origins bounds the days from which moves that consult the calendar can lead
// anywhere. The almanac knows no other days, and its margins allow for that.
func (m *member) origins(moves []Move) (from, to civil.Day) {
	var sofar civil.Day
	for _, move := range moves {
		if !move.Op.kind().calendar || move.Op == KeepClosed || move.Op == AddBusinessDays && move.N == 0 {
			sofar += move.farthest()
			continue
		}
		// It needs a business day, on its own side if it has one.
		first, last := m.businessDays()
		if first > last {
			return first, last
		}
		oneWay := move.Op == Roll || move.Op == AddBusinessDays
		if !oneWay || move.N > 0 {
			first -= move.farthest()
		}
		if !oneWay || move.N < 0 {
			last += move.farthest()
		}
		return max(first-sofar, m.first), min(last+sofar, m.last)
	}
	return m.first, m.last
}

// Has reports whether d is a business day.
func (m *member) Has(d civil.Day) bool { return m.open.has(d) && !m.off.has(d) }

// at returns the business days among the 64 from d on.
func (m *member) at(d civil.Day) Set { return m.open.at(d) &^ m.off.at(d) }

func (m *member) word(w int) Set { return m.open.words[w] &^ m.off.words[w] }

// withHours returns the days that have hours among the 64 from d on.
func (m *member) withHours(d civil.Day) (days Set) {
	for _, plane := range m.pattern {
		days |= plane.at(d)
	}
	return days
}

func (m *member) step(d civil.Day, n int, limit civil.Day) (civil.Day, bool) {
	if ahead := m.at(d + 1); n == 1 && ahead != 0 {
		d += 1 + civil.Day(ahead.lowest())
		return d, d <= limit
	}
	if behind := m.at(d - wordDays); n == -1 && behind != 0 {
		d += civil.Day(behind.highest()) - wordDays
		return d, d >= limit
	}
	if n > 0 {
		d, n = d+1, n-1
	}
	// Now the first business day from d on is number 0, and the last before d is -1.
	w, bit := m.open.locate(min(max(d, m.first), m.last+1))
	forward := n >= 0
	word, n, ok := m.findWord(int(w), n+m.word(int(w)).below(int(bit)), limit)
	if !ok {
		return 0, false
	}
	found := m.open.first + civil.Day(word*wordDays+m.word(word).nth(n))
	return found, forward && found <= limit || !forward && found >= limit
}

// findWord returns the word that has business day number n from the start of word
// w, and that day's number in it. It need not look past limit.
func (m *member) findWord(w, n int, limit civil.Day) (word, number int, ok bool) {
	words := len(m.open.words)
	if abs(n) > 2*wordDays {
		return m.findFarWord(w, n)
	}
	stop := min(max(int(limit-m.open.first)/wordDays, 0), words-1)
	for ; n < 0; n += m.word(w).Len() {
		if w--; w < stop {
			return 0, 0, false
		}
	}
	for ; n >= m.word(w).Len(); w++ {
		if n -= m.word(w).Len(); w >= stop {
			return 0, 0, false
		}
	}
	return w, n, true
}

// findFarWord is findWord by ranks. Days that move alike tend to jump alike, so it tries that first.
func (m *member) findFarWord(w, n int) (word, number int, ok bool) {
	words := len(m.open.words)
	if len(m.ranks) == 0 {
		m.rules.budget.Spend(words / 8)
		m.ranks = slices.Grow(m.ranks, words+1)[:words+1]
		var count int32
		for i, open := range m.open.words {
			m.ranks[i], count = count, count+int32((open&^m.off.words[i]).Len())
		}
		m.ranks[words] = count
	}
	rank := m.ranks[w] + int32(n)
	if rank < 0 || rank >= m.ranks[words] {
		return 0, 0, false
	}
	if word = min(max(w+m.latestJump, 0), words-1); rank < m.ranks[word] || rank >= m.ranks[word+1] {
		after, _ := slices.BinarySearch(m.ranks, rank+1)
		word = after - 1
	}
	m.latestJump = word - w
	return word, int(rank - m.ranks[word]), true
}

// setHours gives a pattern to those of some days that a kind of line may change.
func (m *member) setHours(kind HoursKind, pattern int, days []batch) {
	m.rules.budget.Spend(len(days) * len(m.pattern) / 2)
	for _, b := range days {
		switch kind {
		case YearlyHours:
			b.bits &= m.withHours(b.first)
		case MakeUpHours:
			b.bits &^= m.withHours(b.first)
		case HolidayHours:
			b.bits &= m.off.at(b.first)
		}
		for i, plane := range m.pattern {
			if pattern>>i&1 == 1 {
				plane.add(b)
			} else {
				plane.remove(b)
			}
		}
	}
}

func (m *member) setHolidayHours() {
	for _, plane := range m.pattern {
		plane.drop(m.off)
	}
	m.openHolidays()
}

// openHolidays applies the member's lines for holidays, and the later dates that close.
func (m *member) openHolidays() {
	opened := false
	for i := range m.rules.Hours {
		line := &m.rules.Hours[i]
		if line.Member != m.number {
			continue
		}
		if opened = opened || line.Kind == HolidayHours; line.Kind == HolidayHours || opened && line.Kind != WeeklyHours && line.Pattern == 0 {
			m.setHours(HolidayHours, line.Pattern, m.hoursDays(line))
		}
	}
}

// sees reports whether the days of a HolidayDay.Line are among the member's holidays.
func (m *member) sees(line int32) bool {
	owner := m.rules.Holidays[line/2].Member
	return m.number == 0 || owner == 0 || owner == m.number
}

// holidays returns the days of a HolidaySet, in a strip that must not be changed.
func (m *member) holidays(set *HolidaySet) strip {
	days := m.off
	switch {
	case len(set.Names) == 1:
		days = m.holidaysNamed(set.Names[0])
	case set.Names != nil:
		days = m.newStrip()
		for _, name := range set.Names {
			days.unite(m.holidaysNamed(name))
		}
	case m.early.words != nil:
		days = m.early
	}
	if !set.Between {
		return days
	}
	between := m.newStrip()
	for d := m.first; d <= m.last; d += wordDays {
		between.add(batch{d, days.at(d-1) & days.at(d+1) &^ days.at(d)})
	}
	return between
}

// holidaysNamed returns the days of the lines with a name, which are all placed by now.
func (m *member) holidaysNamed(name string) strip {
	if known, ok := m.named.Load(name); ok {
		return known.(strip)
	}
	days := m.newStrip()
	for _, line := range m.plan.byName()[name] {
		if m.sees(line) {
			for _, b := range m.lines[line] {
				days.add(b)
			}
		}
	}
	m.named.Store(name, days)
	return days
}

// eachNamedOnce emits the member's holidays, leaving out those that have the day
// and the name of one from an earlier line.
func (m *member) eachNamedOnce(emit func(line int32, b batch)) {
	seen := m.newStrip()
	for _, lines := range m.plan.byName() {
		for _, line := range lines {
			if !m.sees(line) {
				continue
			}
			for _, b := range m.lines[line] {
				b.bits &^= seen.at(b.first)
				seen.add(b)
				emit(line, b)
			}
		}
		for _, line := range lines {
			for _, b := range m.lines[line] {
				seen.remove(b)
			}
		}
	}
}

// findShared sets shared from the holidays so far.
func (m *member) findShared() {
	taken := m.newStrip()
	m.shared = m.newStrip()
	m.eachNamedOnce(func(_ int32, b batch) {
		m.shared.add(batch{b.first, b.bits & taken.at(b.first)})
		taken.add(b)
	})
}
