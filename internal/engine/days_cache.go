package engine

import (
	"slices"
	"sync/atomic"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/work"
)

// A set of days tabulates itself as it is asked. The years near the present share
// one bitmap, the window, so that counting across them is a subtraction. It starts
// with the two years at the first question, and doubles towards each question
// that it misses. Other years are tabulated a page at a time.
//
// A bitmap is published with an atomic store and never changed, so no question
// takes a lock. Goroutines that race build bitmaps that agree, and either may win.

// A window is the bitmap of the years near the present.
type window struct {
	bitmap
	list memberList // made when Nth first needs it
}

// position returns where the list has the member that Nth asks for, if it does.
func (v *window) position(d civil.Day, n int) (i uint, ok bool) {
	if i = uint(uint32(d - v.first)); i/wordDays < uint(len(v.words)) {
		i = uint(v.words[i/wordDays].rank(i) + n)
		ok = i < uint(len(v.list.offsets))
	}
	return
}

// The window may always cover these years, in 27 KB.
const firstNearYear, lastNearYear = 1900, 2200

// A new window reaches this many words before and after its first question's.
const wordsBehind, wordsAhead = 2, 9

// A page is 11 years and 1 KB, so a set never grows much past 1 MB. It is only
// counted in, so its words have no distances.
type page [pageDays / wordDays]word

const pageDays = 4096

// The sets of one file may keep only so much, as their budget says. After that,
// each makes do with its latest two pages.
type pages struct {
	kept   sparse[page]
	recent [2]atomic.Pointer[bitmap]
}

// emptyPage stands for every page with no member, and is never written.
var emptyPage page

// Forget drops what a set has tabulated. Call it before the set is shared, once
// its Source is complete.
func (s *Days) Forget() {
	s.window.Store(nil)
	s.pages.Store(nil)
}

// SetYears makes questions about the given years fastest, as those near the present are.
func (s *Days) SetYears(first, last int) {
	if s.Source != nil && (first < firstNearYear || last > lastNearYear) {
		s.Years = Range{first, last}
	}
}

// near returns the days that the window may grow to cover.
func (s *Days) near() (first, end civil.Day) {
	if s.Years == (Range{}) {
		return civil.YearStart(firstNearYear), civil.YearStart(lastNearYear + 1)
	}
	return civil.YearStart(min(s.Years.First, firstNearYear)), civil.YearStart(max(s.Years.Last, lastNearYear) + 1)
}

// segment returns a bitmap that covers d, a valid day.
func (s *Days) segment(d civil.Day) bitmap {
	if v := s.windowAt(d); v != nil {
		return v.bitmap
	}
	if s.pages.Load() == nil {
		s.pages.CompareAndSwap(nil, new(pages))
	}
	all, n := s.pages.Load(), d/pageDays
	if p := all.kept.load(int(n)); p != nil {
		return bitmap{n * pageDays, p[:]}
	}
	recent := &all.recent[n%2]
	if b := recent.Load(); b != nil && b.covers(d) {
		return *b
	}
	p := s.newPage(n * pageDays)
	size := len(p) * wordBytes
	if p == &emptyPage {
		size = 8 // its entry
	}
	if s.budget().MayCache(size) {
		all.kept.store(int(n), p)
	} else {
		recent.Store(&bitmap{n * pageDays, p[:]})
	}
	return bitmap{n * pageDays, p[:]}
}

func (s *Days) newPage(first civil.Day) *page {
	bits := make([]Set, len(page{}))
	if s.tabulate(first, bits); slices.Max(bits) == 0 {
		return &emptyPage
	}
	const pageCost = 60
	s.budget().Spend(pageCost)
	p, count := new(page), 0
	for i, set := range bits {
		count += set.Len()
		p[i] = word{bits: set, total: int32(count)}
	}
	return p
}

// windowAt returns the window, grown to cover d, or nil if it may not.
func (s *Days) windowAt(d civil.Day) *window {
	old := s.window.Load()
	if old == nil && (s.Rows != nil || s.Table.End != 0) {
		s.window.CompareAndSwap(nil, s.precomputed())
		old = s.window.Load()
	}
	if old != nil && old.covers(d) {
		return old
	}
	low, high := s.near()
	if d < low || d >= high {
		return nil
	}
	kept := bitmap{first: d}
	behind, ahead := wordsBehind, 1+wordsAhead
	if old != nil {
		// Past d by as much as the window has, so that the work stays linear.
		kept, behind, ahead = old.bitmap, 0, 0
		if d < kept.first {
			behind = wordsFor(kept.first-d) + len(kept.words)
		} else {
			ahead = wordsFor(d+1-kept.end()) + len(kept.words)
		}
	}
	behind, ahead = min(behind, wordsFor(kept.first-low)), min(ahead, wordsFor(high-kept.end()))
	if !s.budget().MayCache((behind+ahead)*wordBytes) && old != nil {
		return nil
	}
	s.budget().Spend(behind + len(kept.words) + ahead)

	bits := make([]Set, behind+len(kept.words)+ahead)
	first := kept.first - civil.Day(behind*wordDays)
	for i := range kept.words {
		bits[behind+i] = kept.words[i].bits
	}
	if old == nil {
		s.tabulate(first, bits)
	} else {
		s.tabulate(first, bits[:behind])
		s.tabulate(kept.end(), bits[len(bits)-ahead:])
	}
	grown := newWindow(first, bits)
	if !s.window.CompareAndSwap(old, grown) && len(grown.words) > len(s.window.Load().words) {
		s.window.Store(grown)
	}
	return grown
}

// wordsFor returns how many words hold so many days.
func wordsFor(days civil.Day) int { return int(max(days, 0)+wordDays-1) / wordDays }

func newWindow(first civil.Day, bits []Set) *window {
	v := &window{bitmap: bitmap{first, make([]word, len(bits))}}
	link(v.words, bits)
	return v
}

// listed returns the window with its list of members, or nil if there is none yet.
func (s *Days) listed() *window {
	v := s.window.Load()
	if v == nil || v.list.blocks != nil {
		return v
	}
	with := &window{v.bitmap, newMemberList(&v.bitmap)}
	s.window.CompareAndSwap(v, with)
	return with
}

// tabulate sets the bits, which start clear, of the members from first on.
func (s *Days) tabulate(first civil.Day, bits []Set) {
	low, high := s.bounds()
	from, to := max(first, low), min(first+civil.Day(len(bits)*wordDays)-1, high)
	if len(bits) == 0 || from > to {
		return
	}
	if s.Source != nil {
		s.Source.fill(first, bits)
	} else {
		for i := range bits {
			bits[i] = s.Weekdays.weekdaysFrom(first + civil.Day(i*wordDays))
		}
	}
	for i := range bits {
		start := first + civil.Day(i*wordDays)
		bits[i] &^= 1<<uint(max(from-start, 0)) - 1
		bits[i] &= 1<<uint(max(to+1-start, 0)) - 1
	}
}

// budget returns what the set's memory is charged to. A file has only two sets
// of a calendar's days, which are costly to work out again, so those keep all.
func (s *Days) budget() *work.Budget {
	if source, ok := s.Source.(*RuleDays); ok {
		return source.budget
	}
	return nil
}
