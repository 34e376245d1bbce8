# Third-party code: tcllib's SHA-1, SHA-256, CRC-32 and base64 in pure Tcl, which lean on 32-bit arithmetic.
package require sha1 2
package require sha256
package require crc32
package require base64
foreach accelerator [array names sha1::accel] { set sha1::accel($accelerator) 0 }
sha2::SwitchTo tcl

set data [string repeat "0123456789abcdef" 44000]
puts [sha1::sha1 -hex $data]
puts [sha2::sha256 -hex $data]
puts [crc::Crc32_tcl $data]
puts [string equal [base64::decode [base64::encode $data]] $data]
