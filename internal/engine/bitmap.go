package engine

import (
	"math"
	"math/bits"

	"github.com/periodgen/periodgen/internal/civil"
)

// A bitmap holds the members of a set of days over whole words of 64 days. It is
// the one shape in which days are searched, and it never changes once made.
type bitmap struct {
	first civil.Day
	words []word
}

// A word is 64 days, with all that a question about one of them needs to know of
// the others. So no question reads more than one word for each day that it names.
type word struct {
	bits  Set
	total int32 // members in this word and the earlier ones
	// How far the nearest member in a later word, and in an earlier one, is from
	// bit 0. Each is outOfReach if the bitmap has none, or none so near.
	ahead, behind int16
}

const (
	wordDays  = 64
	wordBytes = 16
	// outOfReach stays negative when a bit's position is added to it.
	outOfReach = -2 * wordDays
)

// link makes the words of a bitmap from their bits.
func link(words []word, sets []Set) {
	const none = -2 * math.MaxInt16
	distance := func(days int) int16 {
		if days < 0 || days > math.MaxInt16 {
			return outOfReach
		}
		return int16(days)
	}
	count, latest := 0, none
	for i, set := range sets {
		count += set.Len()
		words[i] = word{bits: set, total: int32(count), behind: distance(i*wordDays - latest)}
		if set != 0 {
			latest = i*wordDays + set.highest()
		}
	}
	earliest := none
	for i := len(sets) - 1; i >= 0; i-- {
		if words[i].ahead = distance(earliest - i*wordDays); sets[i] != 0 {
			earliest = i*wordDays + sets[i].lowest()
		}
	}
}

func (b *bitmap) end() civil.Day { return b.first + civil.Day(len(b.words)*wordDays) }

// locate returns the position in words of d, which is past the end if the bitmap
// does not cover d, and d's bit there.
func (b *bitmap) locate(d civil.Day) (w, bit uint) {
	i := uint(uint32(d - b.first))
	return i / wordDays, i % wordDays
}

func (b *bitmap) covers(d civil.Day) bool {
	w, _ := b.locate(d)
	return w < uint(len(b.words))
}

// rank counts the bitmap's members that are earlier than the given bit.
func (w *word) rank(bit uint) int { return int(w.total) - (w.bits >> (bit % wordDays)).Len() }

// next returns the distance from the given bit to the first member from there on.
// It is negative if the bitmap has none within reach.
func (w *word) next(bit uint) int {
	distance, later := int(w.ahead)-int(bit), uint64(w.bits)>>(bit%wordDays)
	if zeros := bits.TrailingZeros64(later); later != 0 { // counted first, so that the choice needs no branch
		distance = zeros
	}
	return distance
}

// previous is next, looking back.
func (w *word) previous(bit uint) int {
	distance, earlier := int(w.behind)+int(bit), uint64(w.bits)<<(^bit%wordDays)
	if zeros := bits.LeadingZeros64(earlier); earlier != 0 {
		distance = zeros
	}
	return distance
}

func (b *bitmap) len() int { return int(b.words[len(b.words)-1].total) }

// before counts the members earlier than d, which b covers or is its end.
func (b *bitmap) before(d civil.Day) int {
	if w, bit := b.locate(d); w < uint(len(b.words)) {
		return b.words[w].rank(bit)
	}
	return b.len()
}

// nth returns the member that has n members before it. There must be one.
func (b *bitmap) nth(n int) civil.Day {
	low, high := 0, len(b.words)
	for high-low > 1 {
		if middle := (low + high) / 2; int(b.words[middle-1].total) <= n {
			low = middle
		} else {
			high = middle
		}
	}
	w := &b.words[low]
	return b.first + civil.Day(low*wordDays+w.bits.nth(n-w.rank(0)))
}

// A memberList finds a bitmap's nth member with two loads. Each member takes two
// bytes: its distance from the first of its block.
type memberList struct {
	blocks  []civil.Day
	offsets []uint16
}

const blockMembers = 256

// newMemberList stops short of a member that is too far from its block's first.
func newMemberList(b *bitmap) memberList {
	l := memberList{make([]civil.Day, 0, b.len()/blockMembers+1), make([]uint16, 0, b.len())}
	var first civil.Day
	for i, w := range b.words {
		for set := w.bits; set != 0; set &= set - 1 {
			d := b.first + civil.Day(i*wordDays+set.lowest())
			if len(l.offsets)%blockMembers == 0 {
				first, l.blocks = d, append(l.blocks, d)
			}
			if d-first > math.MaxUint16 {
				return l
			}
			l.offsets = append(l.offsets, uint16(d-first))
		}
	}
	return l
}

func (l *memberList) at(i uint) civil.Day { return l.blocks[i/blockMembers] + civil.Day(l.offsets[i]) }
