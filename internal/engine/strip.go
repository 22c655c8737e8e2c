package engine

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
)

// A batch is some of the 64 days that start at first: bit i is day first+i.
type batch struct {
	first civil.Day
	bits  Set
}

// days yields the batch's days in order.
func (b batch) days(yield func(civil.Day) bool) {
	for bits := b.bits; bits != 0 && yield(b.first+civil.Day(bits.lowest())); bits &= bits - 1 {
	}
}

// span returns the bits of the days from first to last, be they members or not.
func (b batch) span(first, last civil.Day) Set {
	return (1<<uint(max(last+1-b.first, 0)) - 1) &^ (1<<uint(max(first-b.first, 0)) - 1)
}

// allowed returns the bits of the days that limits of whole days include.
func (b batch) allowed(l *Limits) Set {
	bits := b.bits
	if l.From != 0 {
		bits &= b.span(l.From.Day(), b.first+wordDays)
	}
	if l.To != 0 {
		bits &= b.span(b.first, l.To.Day()-1)
	}
	if len(l.Except) > 0 {
		for _, r := range l.exceptionsFrom(b.first.At(0)) {
			if r.From.Day() >= b.first+wordDays {
				break
			}
			bits &^= b.span(r.From.Day(), r.To.Day()-1)
		}
	}
	return bits
}

// dropExceptions takes out of some batches the days that the limits except.
func (l *Limits) dropExceptions(days []batch) []batch {
	if len(l.Except) == 0 {
		return days
	}
	for i, b := range days {
		days[i].bits = b.allowed(l)
	}
	return slices.DeleteFunc(days, func(b batch) bool { return b.bits == 0 })
}

// appendDay adds a day to some batches, to the last one if it fits there. The
// first own of them are another's, and stay as they are.
func appendDay(batches []batch, own int, d civil.Day) []batch {
	if n := len(batches); n > own && uint32(d-batches[n-1].first) < wordDays {
		batches[n-1].bits |= 1 << (d - batches[n-1].first)
		return batches
	}
	return append(batches, batch{d, 1})
}

// appendBatch is appendDay for a batch, which may be empty.
func appendBatch(batches []batch, own int, b batch) []batch {
	if b.bits == 0 {
		return batches
	}
	b = b.trimmed()
	if n := len(batches); n > own {
		if shift := uint32(b.first - batches[n-1].first); shift < wordDays && b.bits<<shift>>shift == b.bits {
			batches[n-1].bits |= b.bits << shift
			return batches
		}
	}
	return append(batches, b)
}

// trimmed returns a batch that is not empty, starting at its first day.
func (b batch) trimmed() batch {
	return batch{b.first + civil.Day(b.bits.lowest()), b.bits >> b.bits.lowest()}
}

// A strip is a set of days that is still being worked out, a bit for each day of
// a range. It has a spare word at each end, so it can hold any batch of those days.
type strip struct {
	first civil.Day
	words []Set
}

func newStrip(first, last civil.Day) strip {
	return strip{first - wordDays, make([]Set, (last-first)/wordDays+3)}
}

func (s strip) locate(d civil.Day) (w, bit uint) {
	i := uint(uint32(d - s.first))
	return i / wordDays, i % wordDays
}

func (s strip) has(d civil.Day) bool {
	w, bit := s.locate(d)
	return w < uint(len(s.words)) && s.words[w]>>bit&1 != 0
}

// at returns the members among the 64 days from d on.
func (s strip) at(d civil.Day) Set {
	w, bit := s.locate(d)
	if w+1 >= uint(len(s.words)) {
		return 0
	}
	return s.words[w]>>bit | s.words[w+1]<<1<<(wordDays-1-bit)
}

func (s strip) add(b batch) {
	w, bit := s.locate(b.first)
	s.words[w] |= b.bits << bit
	s.words[w+1] |= b.bits >> 1 >> (wordDays - 1 - bit)
}

func (s strip) remove(b batch) {
	w, bit := s.locate(b.first)
	s.words[w] &^= b.bits << bit
	s.words[w+1] &^= b.bits >> 1 >> (wordDays - 1 - bit)
}

// unite adds the days of other, a strip of the same range.
func (s strip) unite(other strip) {
	for w := range s.words {
		s.words[w] |= other.words[w]
	}
}

// keep removes the days that other, a strip of the same range, lacks.
func (s strip) keep(other strip) {
	for w := range s.words {
		s.words[w] &= other.words[w]
	}
}

// drop removes the days that other, a strip of the same range, has.
func (s strip) drop(other strip) {
	for w := range s.words {
		s.words[w] &^= other.words[w]
	}
}

// appendTo appends the members from first to last.
func (s strip) appendTo(days []batch, first, last civil.Day) []batch {
	last = min(last, s.first+civil.Day(len(s.words)*wordDays))
	for d := max(first, s.first); d <= last; d += wordDays {
		b := batch{d, s.at(d)}
		if b.bits &= b.span(d, last); b.bits != 0 {
			days = append(days, b)
		}
	}
	return days
}
