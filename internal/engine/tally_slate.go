package engine

import "github.com/periodgen/periodgen/internal/civil"

const wordSeconds = 64

// A slate has a bit for each second of a tally's frame.
type slate struct {
	words   [civil.SecondsPerDay/wordSeconds + 1]Set
	touched []int32 // the words that are not zero
	effort  int     // in units of work, since the last lift
}

// A painting sums up a frame's occurrences; first and last count from its start.
type painting struct{ count, first, last int32 }

// mark sets the bits of a run of seconds that starts at the given one.
func (c *slate) mark(at int32, seconds Set) {
	w, bit := at/wordSeconds, uint(at%wordSeconds)
	for i, part := range [...]Set{seconds << bit, seconds >> (wordSeconds - bit)} {
		if w := w + int32(i); part != 0 {
			if c.words[w] == 0 {
				c.touched = append(c.touched, w)
			}
			c.words[w] |= part
		}
	}
}

// lift returns what has been painted, and leaves the slate blank.
func (c *slate) lift() painting {
	p := painting{first: civil.SecondsPerDay}
	for _, w := range c.touched {
		set := c.words[w]
		p.count += int32(set.Len())
		p.first, p.last = min(p.first, w*wordSeconds+int32(set.lowest())), max(p.last, w*wordSeconds+int32(set.highest()))
		c.words[w] = 0
	}
	c.touched, c.effort = c.touched[:0], 0
	return p
}

func (c *slate) paint(s stroke) {
	switch {
	case s.layer == nil:
		c.mark(s.at, 1)
	case s.layer.Step != nil:
		c.paintSteps(s)
	case s.layer.clocks != nil:
		c.paintClocks(s, s.layer.clocks)
	default:
		c.paintTimes(s, &s.layer.Times)
	}
}

// paintClocks paints those of any clock times that lie within a stroke.
func (c *slate) paintClocks(s stroke, clocks *clockSet) {
	r := ClockRange{s.clock, s.clock + civil.Clock(s.length)}
	first, end := r.minutes()
	for minute := first; minute < end; minute++ {
		if clocks[minute] != 0 {
			start := civil.Clock(minute) * civil.Minute
			before := max(r.From-start, 0)
			c.mark(s.at+int32(start+before-r.From), clocks[minute]&r.secondsIn(minute)>>before)
			c.effort++
		}
	}
	c.effort += (end - first) / 8
}

// paintTimes paints the times within a stroke, a minute at a time.
func (c *slate) paintTimes(s stroke, times *Times) {
	end := s.clock + civil.Clock(s.length)
	for clock, ok := times.next(s.clock); ok && clock < end; clock, ok = times.next(clock) {
		second := clock % civil.Minute
		length := min(civil.Minute-second, end-clock)
		c.mark(s.at+int32(clock-s.clock), times.Seconds>>second&(1<<length-1))
		clock += length
		c.effort += 2
	}
}

func (c *slate) paintSteps(s stroke) {
	p, times := s.layer.Step, &s.layer.Times
	if p.elapsed() && *times == AllTimes() && s.layer.firstOffset == s.layer.lastOffset {
		c.paintEvery(s, int64(s.firstStep)+int64(s.layer.firstOffset), p.Seconds)
		return
	}
	for step := int64(s.firstStep); step < int64(s.length); step += p.Seconds {
		for offset := s.layer.firstOffset; ; offset, _ = p.Offsets.next(offset + 1) {
			if at := int32(step) + int32(offset); 0 <= at && at < s.length && times.Has(s.clock+civil.Clock(at)) {
				c.mark(s.at+at, 1)
			}
			if c.effort++; offset == s.layer.lastOffset {
				break
			}
		}
		if !p.elapsed() {
			return
		}
	}
}

// paintEvery paints every so many seconds of a stroke, as many at once as fit a word.
func (c *slate) paintEvery(s stroke, first, step int64) {
	var pattern Set
	var width int64
	for ; width < wordSeconds; width += step {
		pattern |= 1 << width
	}
	for at := first; at < int64(s.length); at += width {
		c.mark(s.at+int32(at), pattern&(1<<(int64(s.length)-at)-1))
		c.effort++
	}
}
