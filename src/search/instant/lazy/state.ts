export interface LoopContext {
	loop: number;
}

export interface SearchContext extends LoopContext {
	/** The URL parameter that holds the text. */
	param: string;
	/** The text that the server searched for. */
	text: string;
	/** What the loop searches for when the URL has no text. */
	starting: string;
}

export interface State {
	/** By parameter. It wins over the server's text, which may be a key behind. */
	typed: Record< string, string >;
	/** Whether the controls are a plain form and plain links, since the router cannot update the page. */
	mustReload: boolean;
	loadingLoop: number | null;
	failedLoop: number | null;
}
