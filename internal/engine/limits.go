package engine

import (
	"sort"

	"github.com/periodgen/periodgen/internal/civil"
)

// Limits say when a rule is in force, on the wall clock.
type Limits struct {
	From, To civil.Wall  // half-open; zero is no bound
	Except   []WallRange // in order, not overlapping
}

// A WallRange is a half-open range of wall-clock readings.
type WallRange struct {
	From, To civil.Wall
}

// Bounds returns the first and last reading that From and To allow.
func (l *Limits) Bounds() (first, last civil.Wall) {
	if l.To == 0 {
		return max(l.From, civil.MinWall), civil.MaxWall
	}
	return max(l.From, civil.MinWall), min(l.To-1, civil.MaxWall)
}

// exceptionsFrom returns the exceptions that end after w.
func (l *Limits) exceptionsFrom(w civil.Wall) []WallRange {
	return l.Except[sort.Search(len(l.Except), func(i int) bool { return l.Except[i].To > w }):]
}

// exception returns the exception that holds w.
func (l *Limits) exception(w civil.Wall) (WallRange, bool) {
	if len(l.Except) > 0 {
		if later := l.exceptionsFrom(w); len(later) > 0 && later[0].From <= w {
			return later[0], true
		}
	}
	return WallRange{}, false
}
