"""The grammar writer's tools."""

__all__: list[str] = []
