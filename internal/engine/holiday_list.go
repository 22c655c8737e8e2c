package engine

import (
	"slices"
	"sync/atomic"

	"github.com/periodgen/periodgen/internal/civil"
)

// A HolidayTable is how contract 1 says which holidays fall on the days in the
// table of HolidayDays. The names now come from the rules, as holidayPages.
type HolidayTable struct {
	Lines       []int32
	SharedDays  []civil.Day
	SharedLines []int32
}

// holidayPages remember a calendar's holidays, by the pages that sets of days have,
// or if the budget allows no more, the latest.
type holidayPages struct {
	kept   sparse[holidayPage]
	recent atomic.Pointer[holidayPage]
}

type holidayPage struct {
	number int
	list   []HolidayDay
}

// at returns the holidays of the page that holds d, a valid day, in order.
func (p *holidayPages) at(rules *CalendarRules, d civil.Day) []HolidayDay {
	const holidayBytes = 8
	n := int(d / pageDays)
	if known := p.kept.load(n); known != nil {
		return known.list
	}
	if known := p.recent.Load(); known != nil && known.number == n {
		return known.list
	}
	first := d - d%pageDays
	page := &holidayPage{n, rules.List(max(first, civil.MinDay), min(first+pageDays-1, civil.MaxDay))}
	// Generated rules have no budget, and all the pages of thousands of holidays a year would be too much.
	if year := d.Year(); (len(page.list) <= pageDays || firstNearYear <= year && year <= lastNearYear) && rules.budget.MayCache(holidayBytes*len(page.list)) {
		p.kept.store(n, page)
	} else {
		p.recent.Store(page)
	}
	return page.list
}

// each calls yield for the holidays from one day up to another until it returns false.
func (p *holidayPages) each(rules *CalendarRules, from, to civil.Day, yield func(civil.Day, string) bool) {
	to = min(to, civil.MaxDay+1)
	for ; from < to && len(rules.Holidays) > 0; from += pageDays - from%pageDays {
		list := p.at(rules, from)
		i, _ := slices.BinarySearchFunc(list, from, func(h HolidayDay, d civil.Day) int { return int(h.Day - d) })
		for ; i < len(list) && list[i].Day < to; i++ {
			if !yield(list[i].Day, rules.Name(list[i].Line)) {
				return
			}
		}
	}
}
