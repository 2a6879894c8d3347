:- module(hornparse_messages,
          [ located//2,                 % +Problem, +Place
            listed//2,                  % +Items, +Conjunction
            counted//2,                 % +Count, +Noun
            quoted_rule//1,             % +Rule
            term//1                     % +Term
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/notation', [rule_text/2]).

/** <module> The wording of every error, warning and explanation

Each file in `messages/` adds clauses of `hornparse_messages:problem//1`
for one part of the library. A clause produces the line elements of
print_message_lines/3. Users' text goes in the arguments of a format,
never in the format itself.
*/

:- multifile problem//1.

%!  located(+Problem, +Place)// is det.
%
%   The message for Problem, after `file:line:column:` as far as known.

located(Problem, Place) -->
    place(Place),
    (   problem(Problem)
    ->  []
    ;   [ '~q'-[Problem] ]
    ).

place(nowhere) --> [].
place(file(Name)) --> [ '~w: '-[Name] ].
place(file(Name, Line)) --> [ '~w:~d: '-[Name, Line] ].
place(file(Name, Line, Column)) --> [ '~w:~d:~d: '-[Name, Line, Column] ].

%!  listed(+Items:list, +Conjunction)// is det.
%
%   Items as in "a, b or c".

listed([], _) --> [].
listed([Item|Items], Conjunction) -->
    [ '~w'-[Item] ],
    separator(Items, Conjunction),
    listed(Items, Conjunction).

separator([], _) --> !.
separator([_], Conjunction) --> !, [ ' ~w '-[Conjunction] ].
separator(_, _) --> [ ', ' ].

%!  counted(+Count:integer, +Noun)// is det.
%
%   "1 word" or "2,000 words", for a Noun with a regular plural.

counted(1, Noun) --> !, [ '1 ~w'-[Noun] ].
counted(Count, Noun) --> [ '~D ~ws'-[Count, Noun] ].

%!  quoted_rule(+Rule)// is det.
%
%   A term `rule(Head, Body)` in arrow notation.

quoted_rule(Rule) -->
    { rule_text(Rule, Text) },
    [ '~w'-[Text] ].

%!  term(+Term)// is det.
%
%   Term as a file would have it, with letters for its variables. What lies
%   very deep is left out, so a cyclic term is safe.

term(Term) -->
    { copy_term(Term, Named, _),
      numbervars(Named, 0, _, [singletons(true)])
    },
    [ '~W'-[Named, [ quoted(true), numbervars(true), spacing(next_argument),
                     max_depth(10)
                   ]]
    ].

:- prolog_load_context(directory, Here),
   directory_files(Here, Entries),
   forall(( member(Entry, Entries),
            file_name_extension(Name, pl, Entry),
            \+ memberchk(Name, [hook, wording])
          ),
          ( atomic_list_concat([Here, /, Entry], File),
            use_module(File, [])
          )).
