# Says what String::Print makes of each text with its values, in one time zone.
use strict;
use warnings;
use JSON::PP;
use POSIX qw(setlocale tzset LC_ALL);
use String::Print 'oo';

my $question = decode_json(do { local $/; <STDIN> });
$ENV{TZ} = $question->{zone};
tzset();
setlocale(LC_ALL, 'C');

my $printer = String::Print->new(missing_key => sub { undef });
print encode_json([ map { $printer->sprinti(@$_) } @{ $question->{cases} } ]);
