package engine

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
)

// joinedDays is the Source of the days that a quorum of some sets hold.
type joinedDays struct {
	quorum Quorum
	sets   []*Days
}

func joinDays(q Quorum, sets []*Days) *Days {
	weekdays, weekly := sets[0].Weekdays, true
	for _, s := range sets {
		if q == AllMembers && s.Source == nil && s.Weekdays == 0 {
			return &Days{}
		}
		weekdays, weekly = q.combineDays(weekdays, s.Weekdays), weekly && s.Source == nil
	}
	if weekly {
		return &Days{Weekdays: weekdays}
	}
	return &Days{Source: &joinedDays{q, sets}}
}

func (j *joinedDays) fill(first civil.Day, bits []Set) {
	for i := range bits {
		start := first + civil.Day(i*wordDays)
		bits[i] = j.sets[0].at(start)
		for _, s := range j.sets[1:] {
			bits[i] = j.quorum.combineDays(bits[i], s.at(start))
		}
	}
}

// possibleWeekdays returns the weekdays that might ever be business days.
func (c *Calendar) possibleWeekdays() (weekdays Set) {
	if j := c.joined(); j != nil {
		return j.possibleWeekdays()
	}
	for _, some := range c.Rules.possiblePatterns()[1:] {
		weekdays |= some
	}
	return weekdays
}

func (j *join) possibleWeekdays() Set {
	weekdays := j.members[0].possibleWeekdays()
	for _, m := range j.members[1:] {
		weekdays = j.quorum.combineDays(weekdays, m.possibleWeekdays())
	}
	return weekdays
}

// eachJoinedHoliday is EachHoliday for a joined calendar.
func (c *Calendar) eachJoinedHoliday(from, to civil.Day, yield func(civil.Day, string) bool) {
	var room [4]string
	c.HolidayDays.eachMember(from, to, func(d civil.Day) bool {
		for _, name := range c.addHolidayNames(room[:0], d) {
			if !yield(d, name) {
				return false
			}
		}
		return true
	})
}

// addHolidayNames appends the names of the holidays on d that are not yet there.
func (c *Calendar) addHolidayNames(names []string, d civil.Day) []string {
	if !c.HolidayDays.Has(d) {
		return names
	}
	if j := c.joined(); j != nil {
		for _, m := range j.members {
			names = m.addHolidayNames(names, d)
		}
		return names
	}
	list := c.derive().holidays.at(c.Rules, d)
	i, _ := slices.BinarySearchFunc(list, d, func(h HolidayDay, d civil.Day) int { return int(h.Day - d) })
	for ; i < len(list) && list[i].Day == d; i++ {
		if name := c.Rules.Name(list[i].Line); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}
