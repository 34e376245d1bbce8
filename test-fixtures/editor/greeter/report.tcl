proc report {slack} {
    puts "slack: $slack"
}
