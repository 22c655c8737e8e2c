package engine

import (
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// This file turns a series' wall-clock readings into instants.

// A stretch is a range of instants t that fire if t.Wall(Offset) is a reading
// of the series.
type stretch zone.Span

func (p stretch) holds(t civil.Instant) bool { return p.Start <= t && t < p.End }

// stretches applies the gap and fold policies to a span. The regular stretch is
// the span less the pass of a fold that does not fire. The shifted one is its
// beginning, read on the clock as it was before a gap. Only the part from first
// to last needs to be right, which saves looking up distant neighbours.
func (s *Series) stretches(z zone.Zone, span zone.Span, first, last civil.Instant) (regular, shifted stretch) {
	before, after := span.Offset, span.Offset
	if first-span.Start <= civil.MaxOffset {
		before = z.Offset(span.Start - 1)
	}
	if s.Fold == FoldLast && span.End-last <= civil.MaxOffset {
		after = z.Offset(span.End)
	}
	return s.stretchesBetween(before, span, after)
}

// stretchesBetween is stretches, given the offsets on either side of the span.
func (s *Series) stretchesBetween(before civil.Offset, span zone.Span, after civil.Offset) (regular, shifted stretch) {
	regular = stretch(span)
	if jump := civil.Instant(span.Offset - before); jump < 0 && s.Fold == FoldFirst {
		regular.Start -= jump
	} else if jump > 0 && s.Gap == GapShift {
		shifted = stretch{Start: span.Start, End: span.Start + jump, Offset: before}
	}
	if s.Fold == FoldLast {
		regular.End += min(civil.Instant(after-span.Offset), 0)
	}
	return regular, shifted
}

// spanCost is the work of looking up a span and searching it.
const spanCost = 10

// farFromChange is a distance beyond which a clock change cannot affect an instant.
const farFromChange = 2 * civil.MaxOffset

func (s *Series) seekClock(z zone.Zone, t, limit civil.Instant, dir direction) (civil.Instant, bool) {
	if offset, ok := z.Steady(t); ok {
		w, found := s.seekWall(z, t.Wall(offset), wallLimit(limit, dir), dir)
		if !found {
			return 0, false
		}
		if offset, ok := z.Steady(w.Instant(offset)); ok {
			return w.Instant(offset), true
		}
	}
	for !beyond(t, limit, dir) {
		s.budget.Spend(spanCost)
		span := z.Span(t)
		regular, shifted := s.stretches(z, span, pick(dir, t, span.Start), pick(dir, span.End, t))
		best, found := s.seekIn(z, regular, t, limit, dir)
		if at, ok := s.seekIn(z, shifted, t, limit, dir); ok && (!found || beyond(best, at, dir)) {
			best, found = at, true
		}
		if found {
			return best, true
		}
		// Skip the spans that lie well short of the next reading.
		t = pick(dir, span.End, span.Start-1)
		margin := civil.Instant(dir) * farFromChange
		w, ok := s.seekWall(z, (t - margin).Wall(span.Offset), wallLimit(limit, dir), dir)
		if !ok {
			break
		}
		if near := w.Instant(span.Offset) - margin; beyond(near, t, dir) {
			t = near
		}
	}
	return 0, false
}

func (s *Series) seekIn(z zone.Zone, p stretch, t, limit civil.Instant, dir direction) (civil.Instant, bool) {
	if t = pick(dir, max(t, p.Start), min(t, p.End-1)); !p.holds(t) {
		return 0, false
	}
	limit = pick(dir, min(limit, p.End-1), max(limit, p.Start))
	w, ok := s.seekWall(z, t.Wall(p.Offset), limit.Wall(p.Offset), dir)
	return w.Instant(p.Offset), ok
}

func (s *Series) countClock(z zone.Zone, from, to civil.Instant) int64 {
	var n int64
	for from < to {
		s.budget.Spend(spanCost)
		span := z.Span(from)
		regular, shifted := s.stretches(z, span, from, to)
		n += s.countWalls(z, max(from, regular.Start).Wall(span.Offset), min(to, regular.End).Wall(span.Offset))
		for t, ok := s.seekIn(z, shifted, from, to-1, forward); ok; t, ok = s.seekIn(z, shifted, t+1, to-1, forward) {
			if !regular.holds(t) || !s.hasWall(z, t.Wall(span.Offset)) {
				n++
			}
		}
		from = span.End
	}
	return n
}

// Skipped returns the first reading from one instant up to another that the
// series loses to a gap, if it names particular hours.
func Skipped(s *Series, z zone.Zone, from, to civil.Instant) (civil.Wall, bool) {
	if s.Gap != GapSkip || s.Fold == FoldBoth || s.Step != nil {
		return 0, false
	}
	for span := z.Span(from); span.End < to; {
		next := z.Span(span.End)
		if gap := (WallRange{span.End.Wall(span.Offset), next.Start.Wall(next.Offset)}); s.mayFireIn(gap) {
			s.budget.Spend(spanCost)
			if w, ok := s.seekWall(z, gap.From, gap.To-1, forward); ok {
				return w, true
			}
		}
		span = next
	}
	return 0, false
}

// mayFireIn rules out most short ranges by their times alone, which tabulates no day.
func (s *Series) mayFireIn(r WallRange) bool {
	if s.Moved != nil || r.From.Day() != (r.To-1).Day() {
		return r.From < r.To
	}
	clock, ok := s.Times.next(r.From.Clock())
	return ok && r.From.Day().At(clock) < r.To
}
