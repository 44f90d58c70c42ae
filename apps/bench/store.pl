# Prints the milliseconds that Log::Message takes to store so many messages, ten calls down.
use strict;
use warnings;
use Log::Message;
use Time::HiRes 'time';

my $count = shift;
my $log   = Log::Message->new(private => 1);

sub nested { my $depth = shift; $depth ? nested($depth - 1) : map { $log->store("order $_ placed") } 1 .. $count }

my $start = time;
nested(10);
print 1000 * (time - $start);
