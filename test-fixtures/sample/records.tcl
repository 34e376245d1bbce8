# A record is a dict of fields. A file holds one on each line.

proc read_records {path} {
    set channel [open $path]
    set records [split [string trim [read $channel]] \n]
    close $channel
    return $records
}

# Gives the caller a variable for each field of the record.
proc unpack {record} {
    dict for {field value} $record {
        upvar 1 $field slot
        set slot $value
    }
}
