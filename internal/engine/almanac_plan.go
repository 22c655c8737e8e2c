package engine

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/periodgen/periodgen/internal/civil"
)

// An almanacPlan is what all the almanacs of one calendar share.
type almanacPlan struct {
	margin  civil.Day // how far away a day can affect another
	members int
	groups  int
	// late has the holiday lines that need the substitute days, and so come after them.
	late []bool
	// repeats has the lines that may ask twice for one substitute, or for that of another line.
	repeats []bool

	needsLines bool // some line asks for the days of others, by name or to see if they share one
	// byName returns the values of HolidayDay.Line that have each name, in order.
	byName func() map[string][]int32

	memory ruleMemory
	blocks atomic.Pointer[map[int]*lineBlock] // stored before the memories
	recent atomic.Pointer[almanac]
}

// Holidays can move and displace one another across the turn of a year, and a
// search for a business day goes on for a year.
const displacement = 2 * 366

// planned returns the plan. The rules must not change after the first call.
func (r *CalendarRules) planned() *almanacPlan {
	if p := r.plan.Load(); p != nil {
		return p
	}
	const lineCost = 15
	r.budget.Spend(lineCost * (len(r.Holidays) + len(r.Hours)))
	p := &almanacPlan{members: 1, late: make([]bool, len(r.Holidays)), byName: sync.OnceValue(r.linesByName)}
	margins := make([]civil.Day, len(r.Holidays))
	var early civil.Day // the margin of all the lines that are not late
	for _, latePass := range []bool{false, true} {
		for i := range r.Holidays {
			if line := &r.Holidays[i]; !latePass || p.late[i] {
				margins[i], p.late[i] = p.lookaround(line.Days, line.Group != 0, margins, early)
				p.margin = max(p.margin, margins[i])
			}
		}
		early = p.margin
	}
	p.repeats = r.repeatingLines()
	displaces := false
	for i := range r.Holidays {
		line := &r.Holidays[i]
		p.members, p.groups = max(p.members, line.Member+1), max(p.groups, line.Group)
		displaces = displaces || line.Substitute != nil || line.Moved != nil || line.Group != 0 || NeedCalendar(line.Days)
		for s := line.Substitute; s != nil; s = s.Else {
			p.needsLines = p.needsLines || s.IfShared
		}
	}
	for i := range r.Hours {
		margin, _ := p.lookaround(r.Hours[i].Days, false, margins, early)
		p.members, p.margin = max(p.members, r.Hours[i].Member+1), max(p.margin, margin)
		displaces = displaces || NeedCalendar(r.Hours[i].Days)
	}
	if p.margin++; displaces { // hours reach into the next day
		p.margin += displacement
	}
	r.plan.CompareAndSwap(nil, p)
	return r.plan.Load()
}

// lookaround returns how far from its days a line consults the almanac, given the
// same for the holiday lines, and whether it needs substitute days.
func (p *almanacPlan) lookaround(rules []DayRule, competes bool, margins []civil.Day, all civil.Day) (margin civil.Day, late bool) {
	for i := range rules {
		if !competes && !rules[i].needsCalendar() {
			continue
		}
		var own, named civil.Day
		for r := range rules[i].Parts {
			if own += reach(r.Moves); r.Run != nil {
				own += r.Run.length()
			}
			if r.Holidays == nil {
				continue
			}
			if own++; r.Holidays.Names == nil {
				named, late = max(named, all), true
			}
			for _, name := range r.Holidays.Names {
				p.needsLines = true
				for _, line := range p.byName()[name] {
					named, late = max(named, margins[line/2]), late || line%2 == 1 || p.late[line/2]
				}
			}
		}
		margin = max(margin, min(own+named, civil.MaxDay))
	}
	return margin, late
}

func (r *CalendarRules) repeatingLines() []bool {
	repeats, latest := make([]bool, len(r.Holidays)), map[string]int{}
	for i := range r.Holidays {
		line := &r.Holidays[i]
		if line.Substitute == nil {
			continue
		}
		repeats[i] = len(line.Days) != 1 || line.Days[0].Moves != nil || line.Days[0].Dates != nil || line.Moved != nil || line.Days[0].StrideMonths+line.Days[0].StrideDays != 0
		if j, ok := latest[line.Substitute.Name]; ok {
			repeats[i], repeats[j] = true, true
		}
		latest[line.Substitute.Name] = i
	}
	return repeats
}

func (r *CalendarRules) linesByName() map[string][]int32 {
	lines := map[string][]int32{}
	for i := range r.Holidays {
		line := &r.Holidays[i]
		if lines[line.Name] = append(lines[line.Name], int32(2*i)); line.Substitute != nil {
			lines[line.Substitute.Name] = append(lines[line.Substitute.Name], int32(2*i+1))
		}
	}
	return lines
}

// remembered returns the calendar's yearMemories, once they are worth their cost.
func (r *CalendarRules) remembered() yearMemories {
	p := r.planned()
	return p.memory.recall(len(r.Holidays)+len(r.Hours), func(memories yearMemories) {
		for i := range r.Holidays {
			memories.add(r.Holidays[i].Days)
		}
		for i := range r.Hours {
			memories.add(r.Hours[i].Days)
		}
		p.blocks.Store(new(r.lineBlocks(memories)))
	})
}

// Above returns the rules with only their first n holiday lines.
func (r *CalendarRules) Above(n int) *CalendarRules {
	return &CalendarRules{Patterns: r.Patterns, Hours: r.Hours, Holidays: slices.Clip(r.Holidays[:n]), YesterdayFirst: r.YesterdayFirst, meter: r.meter}
}
