/** How MiniMax marks a success inside a reply. */
export const MINIMAX_SUCCESS = { base_resp: { status_code: 0, status_msg: 'success' } }
