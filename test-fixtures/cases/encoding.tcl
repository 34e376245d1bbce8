source ../channels.tcl

check {lsort [encoding names]}
check {encoding system}
foreach name {
    utf-8 unicode identity ascii iso8859-1 iso8859-15 cp1252 koi8-r macRoman symbol ebcdic shiftjis euc-jp jis0208
    big5 gb2312 euc-kr iso2022-jp iso2022-kr
} {
    set bytes [encoding convertto $name "A\u00e9\u20ac\u0416\u03b1\u4e2d\uac00\0"]
    puts "$name: [binary encode hex $bytes] [show [encoding convertfrom $name $bytes]]"
}

# Bytes that are no UTF-8 stand for themselves.
foreach hex {80 c3 c341 c080 c1bf e282 e08080 eda080 f09f9880 f09f98 f4908080} {
    puts "$hex: [binary encode hex [encoding convertto unicode [encoding convertfrom utf-8 [binary decode hex $hex]]]]"
}
check {binary encode hex [encoding convertto utf-8 \ud83d\ude00\ud83d]}
check {show [encoding convertfrom shiftjis \x81\x20\x82]}
check {show [encoding convertfrom iso8859-1 \u0141]}
check {encoding system cp1251; set file [open $scratch]; encoding system utf-8; fconfigure $file -encoding}
foreach words {{} fly convertto {convertto klingon a} {system klingon} {names a} {dirs a b}} { checkCode "encoding $words" }
