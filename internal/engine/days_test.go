package engine

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/work"
)

// contract1Table spells out the listed days from first on as released files do.
func contract1Table(list []civil.Day, first civil.Day, words int, asList bool) Table {
	t := Table{First: first, End: first + civil.Day(words*wordDays)}
	bits := make([]Set, words)
	for _, d := range list {
		if t.First <= d && d < t.End {
			t.List = append(t.List, d)
			bits[(d-first)/wordDays] |= 1 << ((d - first) % wordDays)
		}
	}
	if !asList {
		t.List, t.Bits = nil, bits
	}
	return t
}

func TestEveryShapeOfDaysAgreesWithAList(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	// The stretches lie inside the window's years, across each of their ends, and at the ends of time.
	for _, year := range []int{1, 1880, 2000, 2180, 9959} {
		start, end := civil.YearStart(year), civil.YearStart(year+41)
		for _, gap := range []int{2, 30, 400, 6000} {
			var list []civil.Day
			for d := start; d < end; d += civil.Day(1 + random.IntN(gap)) {
				list = append(list, d)
			}
			source := &RuleDays{Rules: []DayRule{{Dates: list}}}
			for shape, days := range []*Days{
				{Source: source},
				{Source: source, Years: Range{1, 9999}},
				{Source: source, Rows: Rows(&Days{Source: source}, year+5, year+20)},
				{Source: source, Table: contract1Table(list, start+3000, 90, true)},
				{Source: source, Table: contract1Table(list, start+3000, 90, false)},
			} {
				for range 600 {
					d, other := start-5+civil.Day(random.IntN(int(end-start)+10)), start+civil.Day(random.IntN(int(end-start)))
					if !agreesWithList(days, list, d, other) {
						t.Fatalf("shape %d with gaps of %d is wrong from %v to %v", shape, gap, d, other)
					}
				}
			}
		}
	}
}

func agreesWithList(days *Days, list []civil.Day, d, other civil.Day) bool {
	i, member := slices.BinarySearch(list, d)
	j, _ := slices.BinarySearch(list, other)
	if days.Has(d) != member || days.Count(d, other) != j-i {
		return false
	}
	if got, ok := days.Nth(d, j-i); ok != (j < len(list)) || ok && got != list[j] {
		return false
	}
	if got, ok := days.seek(d, other, forward); ok != (i < len(list) && list[i] <= other) || ok && got != list[i] {
		return false
	}
	if !member {
		i--
	}
	got, ok := days.seek(d, other, backward)
	return ok == (i >= 0 && list[i] >= other) && (!ok || got == list[i])
}

func TestRowsAreReadable(t *testing.T) {
	weekdays := DayRule{Weekdays: Through(1, 5)}
	weekdays.First = civil.DayOf(2026, 1, 5)
	days := &Days{Source: &RuleDays{Rules: []DayRule{weekdays, {Dates: []civil.Day{civil.DayOf(2026, 2, 14)}}}}}
	want := []string{"2025 -------", "2026 MTWTF-- 01-01 01-02 02-14", "2027 MTWTF--"}
	if got := Rows(days, 2025, 2027); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOneQuestionTabulatesLittle(t *testing.T) {
	days := &Days{Source: &RuleDays{Rules: []DayRule{{MonthDays: []int{1}}}}}
	days.Nth(civil.DayOf(2026, 3, 4), 5)
	if words := len(days.window.Load().words); words > 12 || days.pages.Load() != nil {
		t.Errorf("one question tabulated %d words, or pages", words)
	}
	ended := &Days{Source: &RuleDays{Rules: []DayRule{{MonthDays: []int{1}, Last: civil.DayOf(2026, 12, 31)}}}}
	if _, ok := ended.Nth(civil.DayOf(2030, 1, 1), 0); ok || ended.pages.Load() != nil {
		t.Error("a rule that has ended was searched past its end")
	}
}

func TestSetsKeepNoMoreThanTheirBudgetAllows(t *testing.T) {
	const room = 5000
	var budget work.Budget
	budget.Run(2*room, func() {})
	days := &Days{Source: Metered(&RuleDays{Rules: []DayRule{{MonthDays: []int{1}}}}, &budget)}
	for range 2 {
		if n := days.Count(civil.MinDay, civil.MaxDay); n != 12*civil.MaxYear {
			t.Errorf("counted %d", n)
		}
	}
	kept := len(days.window.Load().words)
	for n := range int(civil.MaxDay / pageDays) {
		if p := days.pages.Load().kept.load(n); p != nil {
			kept += len(p)
		}
	}
	if kept*wordBytes > room+(wordsBehind+1+wordsAhead)*wordBytes {
		t.Errorf("it keeps %d words", kept)
	}
}
