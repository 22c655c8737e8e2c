package datetext

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
)

// Parse reads text that follows the layout. Any error is an *Error.
func (l *Layout) Parse(text string) (time.Time, error) {
	var t time.Time
	parse := func(text string) (err *Error) {
		t, err = l.parse(text)
		return err
	}
	err := checkLength(text, maxLayoutText)
	if err == nil {
		err = retryPlain(text, parse(text), parse)
	}
	return t, err.in(text)
}

// A layoutMatch is the text that each directive of a layout took.
type layoutMatch struct {
	*Layout
	text  string
	spans [slotCount]span
}

func (m *layoutMatch) has(s slot) bool { return !m.spans[s].isEmpty() }

func (m *layoutMatch) word(s slot) string { return strings.TrimSpace(m.spans[s].of(m.text)) }

func (m *layoutMatch) number(s slot) int { return valueOf(m.word(s)) }

func (l *Layout) parse(text string) (time.Time, *Error) {
	found := l.pattern.FindStringSubmatchIndex(text)
	if found == nil {
		return time.Time{}, whole(text).errorf("this does not follow the layout %q", l.source)
	}
	m := layoutMatch{Layout: l, text: text}
	for s, group := range l.groups {
		if group > 0 && found[2*group] >= 0 && l.directives[s] != 0 {
			m.spans[s] = spanOf(found[2*group], found[2*group+1])
		}
	}
	o := l.options
	var r Parsed
	for _, read := range [...]func(*Options, *Parsed) *Error{m.readZone, m.readClock, m.readDay} {
		if err := read(&o, &r); err != nil {
			return time.Time{}, err
		}
	}
	if r.Form == NoDay && !r.HasTime {
		return time.Time{}, whole(text).errorf("the layout found no date here").fix("make its directives required")
	}
	if err := o.check(text, &r); err != nil {
		return time.Time{}, err
	}
	if err := m.checkWeekday(&o, &r); err != nil {
		return time.Time{}, err
	}
	return o.settle(text, &r)
}

func (m *layoutMatch) readZone(o *Options, r *Parsed) *Error {
	if !m.has(zoneSlot) {
		return nil
	}
	at := m.spans[zoneSlot]
	end, err := o.readZone(m.text[:at.end], int(at.start), r)
	if err == nil && end != int(at.end) {
		return unknownZone(m.text, at)
	}
	return err
}

func (m *layoutMatch) readClock(o *Options, r *Parsed) *Error {
	if !m.has(hourSlot) {
		return nil
	}
	c := clockDigits{fields: [3]int{m.number(hourSlot), m.number(minuteSlot), m.number(secondSlot)}, count: 3}
	at := m.spans[hourSlot]
	for _, s := range m.spans[minuteSlot : secondSlot+1] {
		if !s.isEmpty() {
			at = span{min(at.start, s.start), max(at.end, s.end)}
		}
	}
	if m.has(meridiemSlot) {
		is24Hour := m.directives[hourSlot] == 'H' || m.directives[hourSlot] == 'k'
		if err := c.applyMeridiem(o.Is(m.word(meridiemSlot), words.IsPM), is24Hour, at); err != nil {
			return err
		}
	}
	return r.setClock(c, at)
}

func (m *layoutMatch) readDay(o *Options, r *Parsed) *Error {
	if m.has(yearSlot) {
		o.setYear(r, m.number(yearSlot), len(m.word(yearSlot)))
	}
	r.daySpan = m.spans[daySlot]
	switch c := m.directives[daySlot]; {
	case (c == 's' || c == 'o') && m.has(secondSlot):
		return m.readEpoch(r)
	case m.has(weekSlot):
		if o.Weeks = (civil.Weeks{First: time.Monday, January: o.weeks().January}); c == 'U' {
			o.Weeks.First = time.Sunday
		}
		r.Form, r.Nth, r.Weekday, r.daySpan = WeekDate, m.number(weekSlot), o.Weeks.First, m.spans[weekSlot]
		if days := m.weekdays(); len(days) > 0 {
			r.Weekday = days[0]
		}
	case !m.has(daySlot):
		return nil
	case c == 'j':
		r.Form, r.Day = YearDay, m.number(daySlot)
	default:
		r.Form, r.Day = MonthDay, m.day(o)
		if month, ok := o.Month(m.word(monthSlot)); ok {
			r.Month = month
		} else if r.Month = time.Month(m.number(monthSlot)); r.Month < 1 || r.Month > 12 {
			return notMonth(int(r.Month), m.spans[monthSlot])
		}
	}
	r.Given |= GaveMonth | GaveDay
	return nil
}

func (m *layoutMatch) day(o *Options) int {
	word := m.word(daySlot)
	if i := strings.IndexAny(word, "0123456789"); i >= 0 {
		return valueOf(word[i : i+digitsAt(word, i)])
	}
	n, _ := o.Ordinal(word)
	return n
}

func (m *layoutMatch) readEpoch(r *Parsed) *Error {
	seconds, _ := strconv.ParseInt(m.word(secondSlot), 10, 64) // saturates
	r.Form, r.epoch, r.daySpan = Epoch, min(max(civil.Instant(seconds), civil.MinInstant), civil.MaxInstant), m.spans[secondSlot]
	if m.directives[secondSlot] == 's' {
		return nil
	}
	wall := r.epoch.Wall(0) // %o counts on the zone's own clock
	if !wall.Valid() {
		return outOfRange(r.daySpan)
	}
	r.Year = wall.Day().Year()
	r.Form, r.date, r.Clock, r.HasTime, r.clockSpan = Named, wall.Day(), wall.Clock(), true, r.daySpan
	return nil
}

// weekdays returns the days that the text can mean: a letter may fit two.
func (m *layoutMatch) weekdays() (days []time.Weekday) {
	word := m.word(weekdaySlot)
	if digitsAt(word, 0) > 0 {
		return []time.Weekday{civil.WeekdayOfISO(m.number(weekdaySlot))}
	}
	if day, ok := m.options.Weekday(word); ok {
		days = append(days, day)
	}
	for day, letters := range m.options.Language.WeekdayLetters {
		if slices.ContainsFunc(letters, func(letter string) bool { return words.Fold(letter) == words.Fold(word) }) {
			days = append(days, time.Weekday(day))
		}
	}
	return days
}

func (m *layoutMatch) checkWeekday(o *Options, r *Parsed) *Error {
	days := m.weekdays()
	if len(days) == 0 || r.Form == Epoch {
		return nil
	}
	day, err := o.day(r, o.now())
	if err != nil || slices.Contains(days, day.Weekday()) {
		return err
	}
	r.Weekday, r.HasWeekday, r.weekdaySpan = days[0], true, m.spans[weekdaySlot]
	return r.checkWeekday(day)
}
