// Loads after a pause in typing. Returns an effect's clean-up, which cancels the load or drops its answer.
export function debouncedLoad< Result >(
	delayMs: number,
	load: () => Promise< Result >,
	onLoad: ( result: Result ) => void
): () => void {
	let isCurrent = true;
	const timer = setTimeout( async () => {
		const result = await load();
		if ( isCurrent ) {
			onLoad( result );
		}
	}, delayMs );

	return () => {
		isCurrent = false;
		clearTimeout( timer );
	};
}
