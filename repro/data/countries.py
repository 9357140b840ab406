"""Countries by ISO 3166 code or English name: the OECD's members and partners."""

from repro.data.headings import code_of
from repro.data.layout import folded

# Each line: the three-letter code, the name, then the two-letter code and other spellings.
_TABLE = """
ALB; Albania; AL
ARG; Argentina; AR
AUS; Australia; AU
AUT; Austria; AT
BEL; Belgium; BE
BGR; Bulgaria; BG
BHS; Bahamas; BS; The Bahamas
BIH; Bosnia and Herzegovina; BA; Bosnia-Herzegovina
BOL; Bolivia; BO
BRA; Brazil; BR
BRB; Barbados; BB
CAN; Canada; CA
CHE; Switzerland; CH
CHL; Chile; CL
CHN; China; CN; People's Republic of China; China (People's Republic of)
COL; Colombia; CO
CRI; Costa Rica; CR
CYP; Cyprus; CY
CZE; Czech Republic; CZ; Czechia; Czech Rep.
DEU; Germany; DE; GER
DNK; Denmark; DK
DOM; Dominican Republic; DO
ECU; Ecuador; EC
ESP; Spain; ES
EST; Estonia; EE
FIN; Finland; FI
FRA; France; FR
GBR; United Kingdom; GB; UK; Great Britain
GRC; Greece; GR; EL
GTM; Guatemala; GT
HND; Honduras; HN
HRV; Croatia; HR
HUN; Hungary; HU
IDN; Indonesia; ID
IND; India; IN
IRL; Ireland; IE
ISL; Iceland; IS
ISR; Israel; IL
ITA; Italy; IT
JAM; Jamaica; JM
JPN; Japan; JP
KAZ; Kazakhstan; KZ
KOR; Korea; KR; South Korea; Republic of Korea; Korea, Republic of; Korea, Rep.
LTU; Lithuania; LT
LUX; Luxembourg; LU
LVA; Latvia; LV
MEX; Mexico; MX
MKD; North Macedonia; MK; Macedonia; Former Yugoslav Republic of Macedonia
MLT; Malta; MT
MNE; Montenegro; ME
MYS; Malaysia; MY
NAM; Namibia; NA
NIC; Nicaragua; NI
NLD; Netherlands; NL; The Netherlands
NOR; Norway; NO
NZL; New Zealand; NZ
PAN; Panama; PA
PER; Peru; PE
POL; Poland; PL
PRT; Portugal; PT
PRY; Paraguay; PY
ROU; Romania; RO
RUS; Russia; RU; Russian Federation
SAU; Saudi Arabia; SA
SGP; Singapore; SG
SLV; El Salvador; SV
SRB; Serbia; RS
SVK; Slovak Republic; SK; Slovakia
SVN; Slovenia; SI
SWE; Sweden; SE
THA; Thailand; TH
TUN; Tunisia; TN
TUR; Turkey; TR; Türkiye; Turkiye
TWN; Taiwan; TW; Chinese Taipei
URY; Uruguay; UY
USA; United States; US; United States of America
VEN; Venezuela; VE
XKX; Kosovo; XK
ZAF; South Africa; ZA
"""
_LINES = [line.split("; ") for line in _TABLE.strip().splitlines()]
_NAMES = {folded(spelling): line[1] for line in _LINES for spelling in line}


def country_name(written: str) -> str:
    """Return one name for all the spellings of a country. An unknown one stays as written."""
    return _NAMES.get(folded(code_of(written)), written)
