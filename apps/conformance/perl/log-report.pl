# Says what Log::Report makes of reason ranges, and what each mode shows of each reason.
use strict;
use warnings;
use JSON::PP;
use Log::Report;
use Log::Report::Dispatcher::Callback;
use Log::Report::Util qw(expand_reasons is_fatal);

dispatcher close => 'default';

my $question = decode_json(do { local $/; <STDIN> });

sub shown_in {
    my ($mode, $reason) = @_;
    my $dispatcher = Log::Report::Dispatcher->new(CALLBACK => 'judge', mode => $mode, callback => sub { });
    my $options    = { location => [ 'main', 'file', 1 ], stack => [ [ 'call', 'file', 2 ] ] };
    my @lines      = $dispatcher->needs($reason) ? split /\n/, $dispatcher->translate($options, $reason, __ 'text') : ();
    my $place      = (grep {/^call/} @lines) ? 'stack' : @lines > 1 ? 'location' : 'no place';
    return join ', ', $lines[0] // 'nothing', $place, is_fatal($reason) ? 'throws' : 'returns';
}

print encode_json({
    ranges => [ map { scalar eval { [ expand_reasons($_) ] } } @{ $question->{specs} } ],
    shown  => [ map { my $mode = $_; +{ map { $_ => shown_in($mode, $_) } @{ $question->{reasons} } } } 0 .. 3 ],
});
