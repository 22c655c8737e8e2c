package datetext

import (
	"strings"
	"time"
)

// A markReader reads text in which each number has its unit after it.
type markReader struct {
	text string
	at   int
}

// mark moves past the first of the marks that comes next, and returns its index or -1.
func (m *markReader) mark(marks ...string) int {
	at := skipSpaces(m.text, m.at)
	for i, mark := range marks {
		if strings.HasPrefix(m.text[at:], mark) {
			m.at = at + len(mark)
			return i
		}
	}
	return -1
}

// number reads up to most digits and one of the marks. It returns an empty span if they are not next.
func (m *markReader) number(most int, marks ...string) (int, span) {
	before, start := m.at, skipSpaces(m.text, m.at)
	digits := spanOf(start, start+digitsAt(m.text, start))
	if m.at = int(digits.end); digits.isEmpty() || m.at-start > most || m.mark(marks...) < 0 {
		m.at = before
		return 0, span{}
	}
	return valueOf(digits.of(m.text)), digits
}

// readEastAsian reads a date as Chinese, Japanese and Korean write it in any
// language's text: 2027年3月1日(月) 午後5時30分, 2027년 3월 1일. It reports whether
// the text starts as one.
func (o *Options) readEastAsian(text string, r *Parsed) (bool, *Error) {
	m := markReader{text: text}
	year, yearAt := m.number(4, "年", "년")
	month, monthAt := m.number(2, "月", "월")
	if monthAt.isEmpty() {
		return false, nil
	}
	day, dayAt := m.number(2, "日", "号", "號", "일")
	r.Form, r.Month, r.Given = MonthDay, time.Month(month), GaveMonth
	switch {
	case month < 1 || month > 12:
		return true, notMonth(month, monthAt)
	case yearAt.isEmpty() && dayAt.isEmpty():
		return true, monthAt.errorf("a month alone is not a date").fix("add a day or a year")
	case !yearAt.isEmpty() && len(yearAt.of(text)) < 4:
		return true, yearAt.errorf("year %d could be of any era", year).fix("write the Gregorian year with four digits")
	case dayAt.isEmpty():
		o.setWholeMonth(&token{span: yearAt, value: int32(year), digits: 4}, r)
	default:
		if r.setDay(int32(day), dayAt); !yearAt.isEmpty() {
			o.setYear(r, year, 4)
		}
		m.weekday(r)
		if err := m.clock(o, r); err != nil {
			return true, err
		}
	}
	end, err := o.readZone(text, skipSpaces(text, m.at), r)
	if err != nil {
		return true, err
	} else if !atEnd(text, end) {
		return true, unexpected(text, skipSpaces(text, end))
	}
	return true, o.check(text, r)
}

// weekday reads any of (月), 月曜日, 星期一, 周一, (월) and 월요일.
func (m *markReader) weekday(r *Parsed) {
	const week = 7
	before := m.at
	isBracketed := m.mark("(") == 0
	var day int
	if m.mark("星期", "周", "週") >= 0 {
		day = m.mark("日", "一", "二", "三", "四", "五", "六", "天")
	} else {
		day = m.mark("日", "月", "火", "水", "木", "金", "土", "일", "월", "화", "수", "목", "금", "토")
		m.mark("曜日", "曜", "요일")
	}
	if day < 0 || isBracketed && m.mark(")") < 0 {
		m.at = before
		return
	}
	r.Weekday, r.HasWeekday, r.weekdaySpan = time.Weekday(day%week), true, spanOf(skipSpaces(m.text, before), m.at)
}

// clock reads any time, with marks or with colons, and the half of the day before it.
func (m *markReader) clock(o *Options, r *Parsed) *Error {
	start := skipSpaces(m.text, m.at)
	half := m.mark("午前", "午後", "上午", "下午", "오전", "오후")
	var c clockDigits
	for _, marks := range [...][]string{{"時", "时", "点", "點", "시"}, {"分", "분"}, {"秒", "초"}} {
		n, at := m.number(2, marks...)
		if at.isEmpty() {
			break
		}
		c.fields[c.count] = n
		c.count++
	}
	if at := skipSpaces(m.text, m.at); c.count == 0 && startsClock(m.text, at) {
		s := newScanner(m.text, o)
		if colons, end, ok := s.clockAt(at, digitsAt(m.text, at)); ok && half < 0 {
			end, err := s.finishClock(colons, at, end, r)
			m.at = end
			return err
		} else if ok {
			c, m.at = colons, end
		}
	}
	if c.count == 0 {
		m.at = start
		return nil
	}
	at := spanOf(start, m.at)
	if half >= 0 {
		if c.fields[0] == 0 { // Japanese counts each half from 0
			c.fields[0] = 12
		}
		if err := c.applyMeridiem(half%2 == 1, true, at); err != nil {
			return err
		}
	}
	return r.setClock(c, at)
}
