:- module(hornparse_cache,
          [ cache_key/3,                % +Sources, +Settings, -Key
            cached/4                    % +Key, +Part, :Build, -Value
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [warn/2]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../../text/reading', [source_digest/2, source_name/2, source_size/2]).
:- autoload(cache_folder, [cache_file/2, fetch_bytes/2, store_bytes/2]).

/** <module> Keeping what is slow to compute from a large file, between runs

A loader makes a key for its input, and then asks for each part that it needs:

    load_words(File, Words) :-
        cache_key([File], [], Key),
        cached(Key, words, read_words(File), Words).

The first time, this calls read_words(File, Words). Later it gives the same Words
and the same warnings without that call, as long as the file's content is the same.

A value is data, as the file is. What checks that a user's goals are safe to run
belongs after cached/4, never inside it. cache_folder.pl says where entries are kept.
*/

:- meta_predicate cached(+, +, 1, -).
:- multifile hornparse_text:read_hook/1.
:- dynamic spoilt/1.
:- thread_local seen/2.                 % Build number, warning(_, _) or read(_)

%!  cache_key(+Sources:list, +Settings, -Key) is det.
%
%   Key stands for the names and content of Sources, for the term Settings, and
%   for the limits in force. Settings must have all else that decides a value.
%   Key is `none` if nothing is to be kept: there is no cache, a source is a pipe
%   or cannot be read, or they are so small that building is as quick.

cache_key(Sources, Settings, Key) :-
    (   total_size(Sources, 0, Size),
        Size >= 50_000,
        cache_file(any, _),
        digests(Sources, Digests)
    ->  findall(Name-Limit, ( current_limit(Name, Limit), Name \== memory ), Limits),
        variant_sha1(Digests-Settings-Limits, Hash),
        findall(File-Digest, member(file(File)-Digest, Digests), Files),
        Key = key(Hash, Files)
    ;   Key = none
    ).

total_size([], Size, Size).
total_size([Source|Sources], Size0, Size) :-
    source_size(Source, Own),
    Size1 is Size0 + Own,
    total_size(Sources, Size1, Size).

digests([], []).
digests([Source|Sources], [Origin-Digest|Digests]) :-
    source_digest(Source, Digest),
    source_name(Source, Name),
    ( atomic(Source) -> Origin = file(Name) ; Origin = text(Name) ),
    digests(Sources, Digests).

%!  cached(+Key, +Part:ground, :Build, -Value) is semidet.
%
%   Value is what call(Build, Value) gives first. Part tells apart the values that
%   belong to one Key. Build must do nothing but compute Value and call warn/2:
%   what it asserts is not there the next time. Value is not kept if it is the atom
%   `unkept`, if it has a trie or a stream in it, or if Build read a file that
%   Key does not stand for.

cached(Key, Part, Build, Value) :-
    (   Key = key(Hash, _),
        \+ spoilt(Hash),
        cache_file(Hash-Part, File)
    ->  (   fetch_bytes(File, Bytes),
            catch(fast_term_serialized(entry(Warnings, Found), Bytes), error(_, _), fail)
        ->  forall(member(warning(Problem, Place), Warnings), warn(Problem, Place))
        ;   watched(call(Build, Found), Warnings, Read),
            \+ \+ keep(Key, Read, File, entry(Warnings, Found))
        )
    ;   once(call(Build, Found))
    ),
    Value = Found.

%   If Build has read what Key does not stand for, then parts that are computed
%   from this one must not be kept or fetched either.

keep(key(Hash, Files), Read, File, Entry) :-
    (   forall(member(Name, Read), unchanged(Name, Files))
    ->  (   \+ subsumes_term(entry(_, unkept), Entry),
            catch(fast_term_serialized(Entry, Bytes), error(_, _), fail)
        ->  store_bytes(File, Bytes)
        ;   true
        )
    ;   assertz(spoilt(Hash))
    ).

unchanged(Name, Files) :-
    memberchk(Name-Digest, Files),
    source_digest(Name, Digest).

%   Run Goal once, and list the warnings that it gave and the files that it read.
%   Calls may nest: each has a number, and all that are under way take notes.

watched(Goal, Warnings, Read) :-
    flag(hornparse_cache_builds, Number, Number + 1),
    setup_call_cleanup(
        ( asserta(seen(Number, start)),
          asserta((user:thread_message_hook(hornparse(Problem, Place), warning, _) :-
                       hornparse_cache:assertz(seen(Number, warning(Problem, Place))),
                       fail),
                  Hook)
        ),
        ( once(Goal),
          findall(warning(Said, At), seen(Number, warning(Said, At)), Warnings),
          findall(Name, seen(Number, read(Name)), Names),
          sort(Names, Read)
        ),
        ( erase(Hook),
          retractall(seen(Number, _))
        )).

hornparse_text:read_hook(Name) :-
    forall(seen(Number, start), assertz(seen(Number, read(Name)))).
