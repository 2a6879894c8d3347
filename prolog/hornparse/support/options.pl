:- module(hornparse_options,
          [ known_options/2             % +Options, +Names
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(errors, [raise/2]).

/** <module> A misspelt option is an error */

%!  known_options(+Options, +Names:list(atom)) is det.
%
%   @error `usage` unless Options is a list of options that are called Names.

known_options(Options, Names) :-
    (   \+ is_list(Options)
    ->  raise(usage, bad_value(options, Options, 'a list'))
    ;   member(Option, Options),
        \+ ( compound(Option), compound_name_arity(Option, Name, 1), memberchk(Name, Names) )
    ->  (   compound(Option),
            compound_name_arity(Option, Name, 1)
        ->  raise(usage, unknown(option, Name, Names))
        ;   raise(usage, bad_value('an option', Option, 'a term Name(Value)'))
        )
    ;   true
    ).
