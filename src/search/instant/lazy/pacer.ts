/**
 * Decides when typing sends a request. An aborted request still runs on the
 * server, so a quick server gets one at a time, and a slow one only hears of a pause.
 */

/** Longer than the gap between a typist's keys. A server that takes longer than this is slow. */
const PAUSE = 250;

/** Until a response has been timed, text this short waits for a pause. */
const SHORT_TEXT = 2;

const sleep = ( ms: number ) =>
	new Promise< void >( ( done ) => setTimeout( done, ms ) );

export class Pacer {
	private running?: {
		url: string;
		request: AbortController;
		done: Promise< void >;
	};
	/** How long the last two requests took. One slow answer among quick ones is no reason to wait. */
	private times: number[] = [];
	private pageTime: number;

	/** @param pageTime How long the page itself took, in milliseconds. */
	constructor( pageTime: number ) {
		this.pageTime = pageTime;
	}

	// Resolves when a request for some text may be sent.
	async wait( text: string ) {
		const pause = sleep( PAUSE );
		await Promise.race( [ pause, this.running?.done.catch( () => {} ) ] );

		const isSlow = this.times.length
			? Math.min( ...this.times ) > PAUSE
			: this.pageTime > PAUSE || text.length <= SHORT_TEXT;
		// A timer, even for a quick server, so that a paste or a burst of keys is one request.
		await ( isSlow ? pause : sleep( 0 ) );
	}

	// Sends a request in place of any other that is running, and times it.
	async send(
		url: string,
		work: ( signal: AbortSignal ) => Promise< void >
	) {
		if ( this.running?.url === url ) {
			return this.running.done;
		}

		this.running?.request.abort();
		const request = new AbortController();
		const started = performance.now();
		const running = { url, request, done: work( request.signal ) };
		this.running = running;
		try {
			await running.done;
			this.times = [ performance.now() - started, ...this.times ].slice(
				0,
				2
			);
		} finally {
			if ( this.running === running ) {
				this.running = undefined;
			}
		}
	}
}
