package engine

import "github.com/periodgen/periodgen/internal/civil"

// A clockSet is any set of clock times: the seconds of each minute of the day.
type clockSet [24 * 60]Set

const wholeMinute Set = 1<<60 - 1

// secondsIn returns the seconds of a minute that lie in r.
func (r ClockRange) secondsIn(minute int) Set {
	start := civil.Clock(minute) * civil.Minute
	return wholeMinute << max(r.From-start, 0) & (wholeMinute >> max(start+civil.Minute-r.To, 0))
}

// minutes returns the minutes of the day that r touches, from first up to end.
func (r ClockRange) minutes() (first, end int) {
	return int(r.From / civil.Minute), int((r.To + civil.Minute - 1) / civil.Minute)
}

func (s *clockSet) add(r ClockRange) {
	for minute, end := r.minutes(); minute < end; minute++ {
		s[minute] |= r.secondsIn(minute)
	}
}

func (s *clockSet) addTimes(t *Times) {
	for hours := t.Hours; hours != 0; hours &= hours - 1 {
		for minutes := t.Minutes; minutes != 0; minutes &= minutes - 1 {
			s[60*hours.lowest()+minutes.lowest()] |= t.Seconds
		}
	}
}

func (s *clockSet) unite(other *clockSet) {
	for minute := range s {
		s[minute] |= other[minute]
	}
}

func (s *clockSet) intersect(other *clockSet) {
	for minute := range s {
		s[minute] &= other[minute]
	}
}

// count returns the number of members in r, which is not empty.
func (s *clockSet) count(r ClockRange) (n int) {
	first, end := r.minutes()
	for _, seconds := range s[first:end] {
		n += seconds.Len()
	}
	before, after := ClockRange{To: r.From}, ClockRange{From: r.To, To: civil.FullDay}
	return n - (s[first] & before.secondsIn(first)).Len() - (s[end-1] & after.secondsIn(end-1)).Len()
}

// seek returns the time in r that a search in direction dir meets first among
// the members, or among the others.
func (s *clockSet) seek(r ClockRange, dir direction, member bool) (civil.Clock, bool) {
	first, end := r.minutes()
	for i := range end - first {
		minute := first + i
		if dir == backward {
			minute = end - 1 - i
		}
		seconds := s[minute]
		if !member {
			seconds = ^seconds
		}
		if seconds &= r.secondsIn(minute); seconds != 0 {
			return civil.Clock(minute)*civil.Minute + pick(dir, civil.Clock(seconds.lowest()), civil.Clock(seconds.highest())), true
		}
	}
	return 0, false
}
