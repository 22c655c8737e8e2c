package engine

import (
	"sync"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A roster knows the hours of each day of one calendar. It works days out on
// first use, a sheet at a time.
type roster struct {
	rules *CalendarRules
	// If the hours repeat every week, week holds each weekday's pattern and there are no sheets.
	week   *[7]uint8
	sheets sparse[sheet]

	reaches []reaching // by pattern
	alone   []shift    // by pattern, where no other day's hours reach in
	shared  sync.Map   // the patterns of three days in a row, to the middle day's *shift

	outlines sync.Map // civil.Offset to outline
}

// A sheet holds the pattern of each of its days.
type sheet [sheetDays]uint8

const sheetDays = 512

// reaching says whether a pattern's hours lie partly in the days on either side.
type reaching struct {
	dayBefore, dayAfter bool
}

func newRoster(rules *CalendarRules) *roster {
	t := &roster{rules: rules, week: rules.everyWeek()}
	for _, hours := range rules.Patterns {
		t.reaches = append(t.reaches, reaching{len(hours) > 0 && hours[0].From < 0, len(hours) > 0 && hours[len(hours)-1].To > civil.FullDay})
		t.alone = append(t.alone, newShift(nil, hours, nil))
	}
	return t
}

// everyWeek returns the pattern of each weekday, if nothing else decides a day's hours.
func (r *CalendarRules) everyWeek() *[7]uint8 {
	var week [7]uint8
	for i := range r.Hours {
		line := &r.Hours[i]
		if line.Kind != WeeklyHours || line.Days[0].Moves != nil || line.Limits.From != 0 || line.Limits.To != 0 || line.Limits.Except != nil {
			return nil
		}
		for _, weekday := range line.Days[0].Weekdays.Members() {
			week[weekday] = uint8(line.Pattern)
		}
	}
	if len(r.Holidays) > 0 {
		return nil
	}
	return &week
}

// WeeklyBusinessDays returns the business days as weekdays, if they repeat every week, or else none.
func (r *CalendarRules) WeeklyBusinessDays() Set {
	week := r.everyWeek()
	if week == nil {
		return 0
	}
	return EveryWeekday &^ weekdaysByPattern(week, len(r.Patterns))[0]
}

// patternOn returns the number of d's pattern. Days outside the years 1 to 9999 are closed.
func (t *roster) patternOn(d civil.Day) uint8 {
	switch {
	case !d.Valid():
		return 0
	case t.week != nil:
		return t.week[d.Weekday()]
	}
	s := t.sheets.load(int(d / sheetDays))
	if s == nil {
		t.workOut(d, d)
		s = t.sheets.load(int(d / sheetDays))
	}
	return s[d%sheetDays]
}

// workOut fills the sheets for some days. An almanac has margins of years, so
// one for many sheets costs much less than one for each.
func (t *roster) workOut(first, last civil.Day) {
	const mostAtOnce = 64
	n, end := int(max(first, civil.MinDay)/sheetDays), int(min(last, civil.MaxDay)/sheetDays)+1
	for t.week == nil && n < end {
		missing := n
		for missing < min(end, n+mostAtOnce) && t.sheets.load(missing) == nil {
			missing++
		}
		if missing > n {
			t.fillSheets(n, missing)
		}
		n = max(missing, n+1)
	}
}

func (t *roster) fillSheets(from, to int) {
	a := t.rules.workOut(max(civil.Day(from*sheetDays), civil.MinDay), min(civil.Day(to*sheetDays-1), civil.MaxDay))
	for n := from; n < to; n++ {
		s := new(sheet)
		for i := range s {
			if d := civil.Day(n*sheetDays + i); d.Valid() {
				s[i] = uint8(a.patternOn(d))
			}
		}
		t.sheets.store(n, s)
	}
}

// hoursOn returns the hours that belong to d. They may reach into the days on either side.
func (t *roster) hoursOn(d civil.Day) []ClockRange { return t.rules.Patterns[t.patternOn(d)] }

// shiftOf returns the shift of a day from its pattern and those of its neighbours.
func (t *roster) shiftOf(before, own, after uint8) *shift {
	if !t.reaches[before].dayAfter {
		before = 0
	}
	if !t.reaches[after].dayBefore {
		after = 0
	}
	if before == 0 && after == 0 {
		return &t.alone[own]
	}
	key := uint32(before)<<16 | uint32(own)<<8 | uint32(after)
	known, ok := t.shared.Load(key)
	if !ok {
		patterns := t.rules.Patterns
		known, _ = t.shared.LoadOrStore(key, new(newShift(patterns[before], patterns[own], patterns[after])))
	}
	return known.(*shift)
}

// eachShift visits the days that some readings fall on, with their shifts.
func (t *roster) eachShift(readings WallRange, visit func(civil.Day, *shift)) {
	first, last := readings.From.Day(), (readings.To - 1).Day()
	t.rules.budget.Spend(int(last - first))
	before, own := t.patternOn(first-1), t.patternOn(first)
	for d := first; d <= last; d++ {
		after := t.patternOn(d + 1)
		visit(d, t.shiftOf(before, own, after))
		before, own = own, after
	}
}

// zonedHours are a roster's hours on the clocks of one zone. An instant is
// open if its reading is, so a gap skips open time and a fold repeats it.
type zonedHours struct {
	*roster
	own      *zone.Named
	fallback zone.Zone // if there is no own
}

func (h zonedHours) zone() zone.Zone { return ownOr(h.own, h.fallback) }

func (h zonedHours) prepare(s interval) {
	h.workOut(s.start.Wall(-civil.MaxOffset).Day()-1, s.end.Wall(civil.MaxOffset).Day()+1)
}

func (h zonedHours) open(s interval) intervals {
	h.rules.budget.Spend(3 * int((s.end-s.start)/civil.SecondsPerDay)) // with the folio that it is for
	open := make(intervals, 0, (s.end-s.start)/civil.SecondsPerDay+2)
	eachOffset(h.zone(), s, func(shown WallRange, offset civil.Offset) {
		h.eachShift(shown, func(d civil.Day, today *shift) { open = open.addHours(d, today.hours, shown, offset) })
	})
	return open
}

func (h zonedHours) seconds(s interval) (total int64) {
	eachOffset(h.zone(), s, func(shown WallRange, _ civil.Offset) {
		h.eachShift(shown, func(d civil.Day, today *shift) {
			total += int64(today.before(shown.To-d.At(0)) - today.before(shown.From-d.At(0)))
		})
	})
	return total
}

// addHours appends the part of a day's hours that is among some readings at one offset.
func (s intervals) addHours(d civil.Day, hours []ClockRange, shown WallRange, offset civil.Offset) intervals {
	for _, r := range hours {
		s = s.add(max(d.At(r.From), shown.From).Instant(offset), min(d.At(r.To), shown.To).Instant(offset))
	}
	return s
}
