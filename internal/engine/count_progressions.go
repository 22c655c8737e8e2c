package engine

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/work"
	"github.com/periodgen/periodgen/internal/zone"
)

// This file counts a union of plain steps by inclusion and exclusion. A tally
// would be slow on them: steps that share no factor make every day a new kind.

// A progression is the instants from first to last that are whole steps from first.
type progression struct {
	first, last civil.Instant
	step        int64
}

// maxProgressions keeps their intersections to a million. Far fewer have any member.
const maxProgressions = 20

// progressionsOf returns the occurrences of the series from one instant up to
// another, if they are a few progressions.
func progressionsOf(series []Series, z zone.Zone, from, to civil.Instant) (all []progression, ok bool) {
	for i := range series {
		s, p := &series[i], series[i].Step
		if p == nil || !p.elapsed() || s.Days != nil || s.During != nil || s.Limits.Except != nil || s.Times != AllTimes() || p.Offsets.Len() > maxProgressions {
			return nil, false
		}
		own := s.zoneOr(z)
		firstWall, lastWall := s.Limits.Bounds()
		opens, closes := own.Resolve(firstWall), own.Resolve(lastWall)
		if opens.First != opens.Last || closes.First != closes.Last || opens.Gap || closes.Gap {
			return nil, false
		}
		start, first, last := p.bounds(own, s.Fold)
		first, last = max(first, from, opens.First), min(last, to-1, closes.First)
		for j := range p.Offsets.Len() {
			ahead := civil.FloorMod(int64(start-first)+int64(p.Offsets.Nth(j)), p.Seconds)
			all = append(all, progression{first + civil.Instant(ahead), last, p.Seconds})
		}
	}
	// Those with the shortest steps may hold the others.
	slices.SortFunc(all, func(a, b progression) int { return cmp.Compare(a.step, b.step) })
	needed := all[:0]
	for _, p := range all {
		if !slices.ContainsFunc(needed, p.isWithin) {
			if needed = append(needed, p); len(needed) > maxProgressions {
				return nil, false
			}
		}
	}
	return needed, true
}

func (p progression) isWithin(q progression) bool {
	return p.first > p.last || q.first <= p.first && p.last <= q.last && (p.step%q.step == 0 || p.first == p.last) && int64(p.first-q.first)%q.step == 0
}

// countUnion counts the members of each progression that no later one has.
func countUnion(all []progression, budget *work.Budget) (n int64) {
	for i, p := range all {
		n += p.countWithout(all[i+1:], budget)
	}
	return n
}

func (p progression) countWithout(others []progression, budget *work.Budget) int64 {
	switch {
	case p.first > p.last:
		return 0
	case len(others) == 0:
		return int64(p.last-p.first)/p.step + 1
	case p.isWithin(others[0]):
		return 0
	}
	budget.Spend(8)
	return p.countWithout(others[1:], budget) - p.intersect(others[0]).countWithout(others[1:], budget)
}

// intersect solves p.first + k*p.step = q.first modulo q.step for k, which is the
// Chinese remainder theorem.
func (p progression) intersect(q progression) progression {
	none := progression{first: 1, step: 1}
	if p.first < q.first {
		p.first = q.first + civil.Instant(civil.FloorMod(int64(p.first-q.first), p.step))
	}
	p.last = min(p.last, q.last)
	divisor, distance := gcd(p.step, q.step), civil.FloorMod(int64(q.first-p.first), q.step)
	if p.first > p.last || distance%divisor != 0 {
		return none
	}
	cycle, most := q.step/divisor, int64(p.last-p.first)/p.step
	high, low := bits.Mul64(uint64(distance/divisor), uint64(inverse(p.step/divisor, cycle)))
	k := int64(bits.Rem64(high, low, uint64(cycle)))
	if k > most {
		return none
	}
	if p.first += civil.Instant(k * p.step); cycle > most { // the next is out of range, and might overflow
		return progression{p.first, p.first, 1}
	}
	return progression{p.first, p.last, cycle * p.step}
}

// inverse returns the number whose product with a is 1 modulo m, by Euclid's
// algorithm. The two have no common factor.
func inverse(a, m int64) int64 {
	x, nextX := int64(1), int64(0)
	for b := m; b != 0; a, b = b, a%b {
		x, nextX = nextX, x-a/b*nextX
	}
	return civil.FloorMod(x, m)
}
