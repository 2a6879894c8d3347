:- module(hornparse_time_limit,
          [ timed/2                     % +Options, :Goal
          ]).
:- use_module(errors, [raise/2]).

:- if(exists_source(library(time))).
:- autoload(library(time), [alarm/3, remove_alarm/1]).
:- else.
alarm(_, _, _) :-
    raise(usage, no_timer).

remove_alarm(_).
:- endif.

/** <module> The option time_limit(Seconds) */

:- meta_predicate timed(+, 0).

%!  timed(+Options:list, :Goal) is semidet.
%
%   Run Goal once, within the time_limit(Seconds) among Options if there is one.
%   The limit has an error of its own, so that it is never mistaken for that of
%   a caller's call_with_time_limit/2.
%
%   @error `limit` when the time is up.

timed(Options, Goal) :-
    (   memberchk(time_limit(Seconds), Options)
    ->  (   number(Seconds),
            Seconds > 0
        ->  setup_call_cleanup(alarm(Seconds, raise(limit, out_of_time(Seconds)), Alarm),
                               once(Goal),
                               remove_alarm(Alarm))
        ;   raise(usage, bad_value(time_limit, Seconds, 'a number above 0'))
        )
    ;   once(Goal)
    ).
