:- module(hornparse_messages_general, []).
:- use_module(wording, [listed//2]).
:- use_module('../text/spelling', [near_spellings/3]).

/** <module> Wording: arguments, limits and files */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(unknown(What, Name, Known)) -->
    [ 'there is no ~w ~w'-[What, Name] ],
    (   { atom(Name), near_spellings(Name, Known, Near), Near \== [] }
    ->  [ '; did you mean ' ], listed(Near, or), [ '?' ]
    ;   { length(Known, Count), between(1, 40, Count) }
    ->  [ '; choose ' ], listed(Known, or)
    ;   []
    ).
problem(bad_value(What, Value, Wanted)) -->
    [ '~w must be ~w, not ~W'-[What, Wanted, Value, [quoted(true), max_depth(6)]] ].
problem(not_a_grammar(Term)) -->
    [ '~W is not a loaded grammar; get one from load_grammar/2'-
      [Term, [quoted(true), max_depth(6)]] ].
problem(context_free_only(What)) -->
    [ '~w needs a context-free grammar, and this one has features, \c
       arguments or goals'-[What] ].
problem(over_limit(Name, Limit)) -->
    { limit_wording(Name, Format) },
    [ Format-[Limit], '; to go on, raise the limit ~w'-[Name] ].
problem(divergent_probability) -->
    [ 'the probabilities of the trees add up to infinity: the rules on a \c
       cycle have too much weight' ].
problem(no_such_file) -->
    [ 'no such file' ].
problem(no_such_grammar(Bundled)) -->
    [ 'no such file, and nothing bundled has that name; there is ' ],
    listed(Bundled, and).
problem(no_such_folder(Folder)) -->
    [ 'the folder ~w does not exist'-[Folder] ].
problem(folder_for_file) -->
    [ 'this is a folder, not a file' ].
problem(cannot(Action, Reason)) -->
    [ 'cannot ~w this file'-[Action] ],
    (   { atomic(Reason) }
    ->  [ ': ~w'-[Reason] ]
    ;   []
    ).
problem(output_is_input(Output)) -->
    [ 'this is an input, and writing ~w would overwrite it'-[Output] ].
problem(not_text) -->
    [ 'this is not a text file: it has zero bytes' ].
problem(damaged_utf16) -->
    [ 'this begins as UTF-16 but is not valid as such; save it as UTF-8' ].
problem(mixed_encodings) -->
    [ 'this line is not UTF-8, although other text in the file is; \c
       save the whole file as UTF-8' ].
problem(unknown_code_page) -->
    [ 'this line is neither UTF-8 nor Western European text; save the file as UTF-8' ].
problem(not_a_model) -->
    [ 'this file was not saved by Hornparse' ].
problem(truncated_model) -->
    [ 'this file is cut short or corrupt: its end is missing' ].
problem(damaged_model) -->
    [ 'this file was changed or damaged after it was saved' ].
problem(model_version(Version, Newest)) -->
    [ 'this file has format version ~w, and this Hornparse reads up to ~d'-
      [Version, Newest] ].
problem(model_kind(Kind, Kinds)) -->
    [ 'this file is of kind ~w, but what is needed here is '-[Kind] ],
    listed(Kinds, or).

limit_wording(sentence_length, 'the sentence has more than ~D words').
limit_wording(nesting, 'brackets are nested more than ~D deep').
limit_wording(file_size, 'the file is larger than ~D MB').
limit_wording(category_depth, 'a category keeps growing after ~D rules').
limit_wording(variants, 'there are more than ~D variants of one category or rule').
limit_wording(memory, 'Prolog needs more than ~D MB').
