package datetext

import (
	"strings"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
	"github.com/periodgen/periodgen/internal/zone"
)

// posixZoneAt reads a zone as the variable TZ names it: standard time, hours
// west of Greenwich, and any summer time, as in CET-1CEST or JST-9. A name has
// no dates for the changes, so one with summer time stands for the IANA zone
// that goes by it. The result is nil if there is none.
func posixZoneAt(text string, at int) (named *zone.Named, end int) {
	nameEnd := words.End(text, at)
	west, offsetEnd := hoursAt(text, nameEnd)
	standard := findAbbreviation(text[at:nameEnd])
	if standard == nil || nameEnd-at < 3 || offsetEnd == nameEnd {
		return nil, at
	}
	end = words.End(text, offsetEnd)
	if home := otherPOSIXZone(text[at:end]); home != "" {
		return &zone.Named{Name: home}, end
	}
	switch summer := findAbbreviation(text[offsetEnd:end]); {
	case end == offsetEnd && (standard.offset() == -west || standard.hasOtherOffset(-west)):
		return &zone.Named{Name: offsetName(-west), Fixed: true, Offset: -west}, end
	case standard.offset() != -west || end-offsetEnd < 3:
	case summer != nil && summer.home != "" && summer.offset() == standard.offset()+3600:
		return summer.zone(), end
	case standard.home != "" && text[end-1]|0x20 == 't':
		return standard.zone(), end
	}
	return nil, at
}

// hoursAt reads [+-]H[H][:MM], and returns at if that is not there.
func hoursAt(text string, at int) (offset civil.Offset, end int) {
	start := at
	if c := byteAt(text, at); c == '+' || c == '-' {
		start++
	}
	n := digitsAt(text, start)
	if n == 0 || n > 2 {
		return 0, at
	}
	offset, end = 3600*civil.Offset(valueOf(text[start:start+n])), start+n
	if minutes, ok := pairAt(text, end+1); ok && text[end] == ':' {
		offset, end = offset+60*civil.Offset(minutes), end+len(":30")
	}
	if text[at] == '-' {
		offset = -offset
	}
	return offset, end
}

// otherPOSIXZone returns the IANA zone for a name whose abbreviations usually mean another.
func otherPOSIXZone(name string) string {
	switch strings.ToUpper(name) {
	case "EST-10EDT":
		return "Australia/Sydney"
	case "CST-9:30CDT":
		return "Australia/Adelaide"
	case "CST-8CDT":
		return "Asia/Shanghai"
	case "PST-8PDT":
		return "Asia/Manila"
	case "CST5CDT":
		return "America/Havana"
	case "IST-2IDT":
		return "Asia/Jerusalem"
	case "GMT0IST", "IST-1GMT":
		return "Europe/Dublin"
	}
	return ""
}

// readPOSIXZone reads a name with summer time in a date, and returns its end, or at.
func readPOSIXZone(text string, at int, r *Parsed) int {
	named, end := posixZoneAt(text, at)
	if named == nil || named.Fixed {
		return at
	}
	index, err := named.Load()
	if err != nil {
		return at
	}
	r.Location = index.Location()
	return end
}

// readWithFixedPOSIXZone reads a time that ends with a name such as JST-9. It is
// a rare form because the number is the day wherever it can be: Aug 12:00 JST-9.
func (o *Options) readWithFixedPOSIXZone(text string, r *Parsed) (bool, *Error) {
	text = strings.TrimRight(text, " \t\r\n")
	at := strings.LastIndexByte(text, ' ') + 1
	named, end := posixZoneAt(text, at)
	if named == nil || !named.Fixed || end < len(text) {
		return false, nil
	}
	if err := o.readPlain(text[:at], r); err != nil || r.Location != nil {
		*r = Parsed{}
		return false, nil
	}
	r.setOffset(named.Offset, fixedZone(named.Offset))
	r.zoneSpan = spanOf(at, end)
	r.Given |= GaveZone
	return true, nil
}
