package engine

import (
	"sync/atomic"

	"github.com/periodgen/periodgen/internal/civil"
)

// A Source defines a set of days. It may also be a boundedSource.
type Source interface {
	// fill sets bit i of bits[w], which starts clear, if day first+64w+i is a
	// member. Bits outside the years 1 to 9999 do not matter.
	fill(first civil.Day, bits []Set)
}

// A boundedSource is a Source that knows where searching it is in vain.
type boundedSource interface {
	// bounds returns days before and after which there is no member.
	bounds() (first, last civil.Day)
}

// Days is a set of days in the years 1 to 9999. It tabulates those that it is
// asked about, as days_cache.go describes.
type Days struct {
	Source Source

	// Weekdays is the whole definition when there is no Source: the set repeats
	// every week.
	Weekdays Set

	// Years widens the years in which questions are fastest.
	Years Range

	// What the tool worked out ahead, if anything: Rows in contract 2, and Table
	// in contract 1. Either only saves asking Source.
	Rows  []string
	Table Table

	window atomic.Pointer[window]
	pages  atomic.Pointer[pages]
}

// Peek reports whether d is a member, if the window tells. It is small enough to inline.
func (s *Days) Peek(d civil.Day) (member, ok bool) {
	if v := s.window.Load(); v != nil {
		if w, bit := v.locate(d); w < uint(len(v.words)) {
			return v.words[w].bits&(1<<bit) != 0, true
		}
	}
	return false, false
}

// Has reports whether d is a member.
func (s *Days) Has(d civil.Day) bool {
	if member, ok := s.Peek(d); ok {
		return member
	}
	return s.hasElsewhere(d)
}

func (s *Days) hasElsewhere(d civil.Day) bool {
	switch {
	case !d.Valid():
		return false
	case s.Source == nil:
		return s.Weekdays.hasWeekday(d.Weekday())
	}
	b := s.segment(d)
	w, bit := b.locate(d)
	return b.words[w].bits.Has(int(bit))
}

// at returns the members among the 64 days from first on.
func (s *Days) at(first civil.Day) (members Set) {
	if s.Source == nil {
		return s.Weekdays.weekdaysFrom(first) & batch{first: first}.span(civil.MinDay, civil.MaxDay)
	}
	for d, end := max(first, civil.MinDay), min(first+wordDays, civil.MaxDay+1); d < end; {
		b := s.segment(d)
		w, bit := b.locate(d)
		members |= b.words[w].bits >> bit << (d - first)
		d += civil.Day(wordDays - bit)
	}
	return members
}

// Count returns the number of members from one day up to another, negated if
// they are in reverse order.
func (s *Days) Count(from, to civil.Day) int {
	if v := s.window.Load(); v != nil {
		w0, bit0 := v.locate(from)
		w1, bit1 := v.locate(to)
		if words := v.words; w0 < uint(len(words)) && w1 < uint(len(words)) {
			return words[w1].rank(bit1) - words[w0].rank(bit0)
		}
	}
	return s.countElsewhere(from, to)
}

func (s *Days) countElsewhere(from, to civil.Day) int {
	if to < from {
		return -s.countElsewhere(to, from)
	}
	from, to = max(from, civil.MinDay), min(to, civil.MaxDay+1)
	if s.Source == nil && from < to {
		return s.weeklyBefore(to) - s.weeklyBefore(from)
	}
	first, last := s.bounds()
	from, to = max(from, first), min(to, last+1)
	n := 0
	for from < to {
		b := s.segment(from)
		end := min(to, b.end())
		n += b.before(end) - b.before(from)
		from = end
	}
	return n
}

func (s *Days) bounds() (first, last civil.Day) {
	if source, ok := s.Source.(boundedSource); ok {
		first, last = source.bounds()
		return max(first, civil.MinDay), min(last, civil.MaxDay)
	}
	return civil.MinDay, civil.MaxDay
}

// weeklyBefore counts a weekly set's members from day 0, a Sunday, up to d.
func (s *Days) weeklyBefore(d civil.Day) int {
	return int(d/7)*s.Weekdays.Len() + s.Weekdays.below(int(d%7))
}

// Nth numbers the members so that the first on or after d is 0 and the last
// before d is -1, and returns number n.
func (s *Days) Nth(d civil.Day, n int) (civil.Day, bool) {
	if v := s.window.Load(); v != nil {
		if i, ok := v.position(d, n); ok {
			return v.list.at(i), true
		}
	}
	return s.nthElsewhere(d, n)
}

func (s *Days) nthElsewhere(d civil.Day, n int) (civil.Day, bool) {
	limit := civil.MaxDay
	if n < 0 {
		limit = civil.MinDay
	}
	found, ok := s.nthWithin(d, n, limit)
	s.listed()
	return found, ok
}

// nthWithin is Nth that looks no further than the day limit.
func (s *Days) nthWithin(d civil.Day, n int, limit civil.Day) (civil.Day, bool) {
	if n > int(civil.MaxDay) || n < -int(civil.MaxDay) {
		return 0, false
	}
	d = min(max(d, civil.MinDay), civil.MaxDay+1)
	if s.Source == nil {
		perWeek := s.Weekdays.Len()
		i := s.weeklyBefore(d) + n
		if perWeek == 0 || i < 0 {
			return 0, false
		}
		found := civil.Day(i/perWeek*7 + s.Weekdays.nth(i%perWeek))
		return found, n >= 0 && found <= limit || n < 0 && found >= limit
	}
	first, last := s.bounds()
	if n >= 0 {
		for d, limit = max(d, first), min(limit, last); d <= limit; {
			b := s.segment(d)
			if n += b.before(d); n < b.len() {
				found := b.nth(n)
				return found, found <= limit
			}
			d, n = b.end(), n-b.len()
		}
		return 0, false
	}
	for d, limit = min(d, last+1), max(limit, first); d > limit; {
		b := s.segment(d - 1)
		if n += b.before(d); n >= 0 {
			found := b.nth(n)
			return found, found >= limit
		}
		d = b.first
	}
	return 0, false
}

// seek returns the member nearest to d in direction dir, from d to limit. A nil
// set holds every day.
func (s *Days) seek(d, limit civil.Day, dir direction) (civil.Day, bool) {
	if s == nil {
		return d, !beyond(d, limit, dir)
	}
	if v := s.window.Load(); v != nil {
		if w, bit := v.locate(d); w < uint(len(v.words)) {
			distance := v.words[w].next(bit)
			if dir == backward {
				distance = v.words[w].previous(bit)
			}
			if found := d + civil.Day(distance*int(dir)); distance >= 0 {
				return found, !beyond(found, limit, dir)
			}
		}
	}
	switch {
	case dir == backward:
		return s.nthWithin(d+1, -1, max(limit, civil.MinDay))
	case s.Source == nil:
		found := d + civil.Day(s.Weekdays.weekdaysFrom(d).lowest())
		return found, s.Weekdays != 0 && found <= limit
	}
	return s.nthWithin(d, 0, min(limit, civil.MaxDay))
}

func (s *Days) step(d civil.Day, n int, limit civil.Day) (civil.Day, bool) {
	switch {
	case n == 1:
		return s.seek(d+1, limit, forward)
	case n == -1:
		return s.seek(d-1, max(limit, civil.MinDay), backward)
	case n > 0:
		return s.nthWithin(d+1, n-1, min(limit, civil.MaxDay))
	}
	return s.nthWithin(d, n, max(limit, civil.MinDay))
}
